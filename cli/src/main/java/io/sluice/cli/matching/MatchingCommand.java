package io.sluice.cli.matching;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.command.UsageException;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Report;
import io.sluice.core.SluiceException;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.matching.AutoMatching;
import io.sluice.graph.matching.KernelMatching;
import io.sluice.graph.matching.LocalRatioMatching;
import io.sluice.graph.matching.Matching;
import io.sluice.graph.matching.MatchingSolvers;
import io.sluice.graph.matching.MaximalMatching;
import io.sluice.graph.matching.SixthMatching;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice matching}. */
final class MatchingCommand implements Command {
  private static final String KERNEL = "kernel";
  private static final String LOCAL_RATIO = "local-ratio";
  private static final String SIXTH = "sixth";
  private static final String EXACT = "exact";
  private static final String MAXIMAL = "maximal";

  @Override
  public String name() {
    return "matching";
  }

  @Override
  public String summary() {
    return "a heavy matching, with a proof of how close it is to the best";
  }

  @Override
  public String help() {
    return """
        Finds heavy edges that share no vertex, and a proven bound on the best possible weight.
        An edge with no weight counts as 1. Loops and weights of 0 or less are never matched.

        Example:    sluice matching datasets/les-miserables.csv -o pairs.tsv
        Guarantee:  kernel       (default) usually over 99% of the optimum, and at least 1/2.1
                    local-ratio  one pass, at least 1/(2 + epsilon)
                    sixth        one pass, at least 1/6
                    exact        one pass, the optimum
                    maximal      (default with deletions) at least half the most edges possible;
                                 it ignores weights
        Memory:     about 200 bytes a vertex for kernel, 50 for local-ratio and sixth, and up
                    to 1 KB for maximal. exact holds the graph, at about 50 bytes an edge.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(Flags.value("algorithm", "NAME", "kernel, local-ratio, sixth, exact or maximal"))
        .addOption(Flags.value("passes", "P", "the most passes (default 4; maximal: no limit)"))
        .addOption(Flags.value("epsilon", "E", "for local-ratio, from 1e-6 to 1 (default 0.1)"))
        .addOption(Flags.flag("explain", "for sixth, show the edges that each edge replaced"))
        .addOption(Flags.output("write the matched edges: source, target and weight"));
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    String algorithm = checkedAlgorithm(arguments);
    int passes =
        arguments.integer(
            "passes",
            algorithm.equals(MAXIMAL) ? Integer.MAX_VALUE : KernelMatching.DEFAULT_PASSES,
            1);
    Optional<Path> output = invocation.outputPath("output");
    EdgeStream edges = GraphInput.open(invocation);
    if (output.isEmpty() && !arguments.has("explain")) {
      edges.discardNames();
    }
    if (!edges.ordered() && List.of(LOCAL_RATIO, SIXTH, EXACT).contains(algorithm)) {
      throw new UsageException(
          algorithm + " needs the edges in order on one machine; use --algorithm kernel");
    }
    invocation.adviseOnMemory(memoryAdvice(algorithm, arguments, edges));
    if (!arguments.has("algorithm")) {
      AutoMatching.Result found =
          arguments.has("passes")
              ? AutoMatching.match(edges, passes, invocation.seed())
              : AutoMatching.match(edges, invocation.seed());
      return new Outcome(found.matching(), null).publish(found.algorithm(), edges, output);
    }
    try {
      return solve(algorithm, passes, edges, invocation).publish(algorithm, edges, output);
    } catch (DeletionException e) {
      throw new SluiceException(e.getMessage() + "; use --algorithm maximal", e);
    }
  }

  /** Returns the algorithm asked for, having checked the options that depend on it. */
  private static String checkedAlgorithm(Arguments arguments) {
    String algorithm = arguments.text("algorithm").orElse(KERNEL);
    if (!List.of(KERNEL, LOCAL_RATIO, SIXTH, EXACT, MAXIMAL).contains(algorithm)) {
      Arguments.checkChoice("algorithm", algorithm, MatchingSolvers.all().keySet());
      arguments.refuse(algorithm, "passes");
    }
    if (!algorithm.equals(SIXTH)) {
      arguments.refuse(algorithm + "; use --algorithm sixth", "explain");
    }
    if (!algorithm.equals(LOCAL_RATIO)) {
      arguments.refuse(algorithm + "; use --algorithm local-ratio", "epsilon");
    }
    return algorithm;
  }

  private static Outcome solve(
      String algorithm, int passes, EdgeStream edges, Invocation invocation) {
    Arguments arguments = invocation.arguments();
    long seed = invocation.seed();
    if (arguments.has("explain")) {
      SixthMatching.Explained explained = SixthMatching.explain(edges);
      return new Outcome(explained.matching(), explained.trees());
    }
    Matching matching =
        switch (algorithm) {
          case KERNEL -> KernelMatching.match(edges, passes, seed);
          case LOCAL_RATIO -> LocalRatioMatching.match(edges, epsilon(arguments));
          case SIXTH -> SixthMatching.match(edges);
          case MAXIMAL -> MaximalMatching.match(edges, passes, seed);
          default -> MatchingSolvers.named(algorithm).match(edges, seed);
        };
    return new Outcome(matching, null);
  }

  private static double epsilon(Arguments arguments) {
    return arguments.number(
        "epsilon",
        LocalRatioMatching.DEFAULT_EPSILON,
        epsilon -> epsilon >= 1e-6 && epsilon <= 1,
        "a number from 1e-6 to 1");
  }

  private static String memoryAdvice(String algorithm, Arguments arguments, EdgeStream edges) {
    return switch (algorithm) {
      case EXACT -> "use --algorithm kernel";
      case KERNEL ->
          "use --algorithm local-ratio" + (edges.signed() ? " if nothing is deleted" : "");
      case LOCAL_RATIO -> "raise --epsilon, use --algorithm sixth";
      case SIXTH -> arguments.has("explain") ? "leave out --explain" : "";
      default -> "lower --threads";
    };
  }
}
