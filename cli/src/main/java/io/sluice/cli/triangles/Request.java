package io.sluice.cli.triangles;

import static java.util.stream.Collectors.joining;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.UsageException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.CliqueSampling;
import io.sluice.graph.triangles.ExactTriangles;
import io.sluice.graph.triangles.OnePassEstimator;
import io.sluice.graph.triangles.ReservoirSampling;
import io.sluice.graph.triangles.SelfSizingEstimator;
import io.sluice.graph.triangles.TriangleEstimator;
import io.sluice.graph.triangles.TriangleEstimators;
import io.sluice.graph.triangles.WedgeSampling;
import java.util.function.Predicate;

/**
 * The command's options, checked against each other. An epsilon, a number of trials, a window or an
 * interval between running counts is 0 when it was not given.
 */
record Request(
    TriangleEstimator estimator,
    int clique,
    int samples,
    double epsilon,
    double delta,
    int trials,
    long window,
    long every,
    boolean local) {
  private static final int DEFAULT_SAMPLES = 100_000;
  private static final int MOST_TRIALS = 1_000_000;

  /** Reads the options, for an input that is known to be signed or not. */
  static Request of(Arguments arguments, boolean signed) {
    int clique = (int) arguments.whole("clique", 3, 3, 5);
    // Looking for plug-ins slows the start, so it waits for an algorithm to be named.
    String name =
        arguments
            .text("algorithm")
            .map(
                text -> Arguments.checkChoice("algorithm", text, TriangleEstimators.all().keySet()))
            .orElse(defaultName(arguments, clique, signed));
    TriangleEstimator estimator = TriangleEstimators.named(name);
    refuseMismatches(arguments, clique);
    refuseUnsupported(arguments, clique, estimator);
    int samples = DEFAULT_SAMPLES;
    if (estimator instanceof WedgeSampling) {
      samples = clique == 3 ? WedgeSampling.DEFAULT_SAMPLES : CliqueSampling.DEFAULT_SAMPLES;
      estimator = clique == 3 ? estimator : CliqueSampling.ofSize(clique);
    }
    return new Request(
        estimator,
        clique,
        arguments.integer("samples", samples, 1),
        arguments.fraction("epsilon", 0),
        arguments.fraction("delta", 0.05),
        (int) arguments.whole("trials", 0, 1, MOST_TRIALS),
        arguments.whole("window", 0, 1, Long.MAX_VALUE),
        arguments.whole("every", 0, 1, Long.MAX_VALUE),
        arguments.has("local"));
  }

  boolean exact() {
    return estimator instanceof ExactTriangles;
  }

  /** Returns what is counted, in the plural. */
  String noun() {
    return clique == 3 ? "triangles" : clique + "-cliques";
  }

  void checkRunsOn(EdgeStream edges) {
    if (!edges.ordered() && (exact() || estimator instanceof OnePassEstimator)) {
      throw new UsageException(
          estimator.name() + " needs the edges in order on one machine; use --algorithm wedge");
    }
  }

  String memoryAdvice() {
    if (exact()) {
      return "use an estimator such as --algorithm " + (clique > 3 ? "wedge" : "reservoir");
    }
    return epsilon > 0 ? "raise --epsilon" : "lower --samples";
  }

  String deletionAdvice() {
    if (window > 0) {
      return "leave out --window";
    }
    return "use --algorithm " + (clique > 3 ? "exact" : "reservoir or exact");
  }

  private static String defaultName(Arguments arguments, int clique, boolean signed) {
    if (clique > 3) {
      return arguments.has("local") ? "exact" : "wedge";
    }
    boolean onePass = arguments.has("local") || arguments.has("window") || arguments.has("every");
    return onePass || (signed && !arguments.has("epsilon")) ? "reservoir" : "wedge";
  }

  private static void refuseMismatches(Arguments arguments, int clique) {
    if (arguments.has("epsilon")) {
      arguments.refuse("--epsilon, which chooses the samples itself", "samples");
    }
    if (arguments.has("trials")) {
      arguments.refuse("--trials", "every", "local");
    }
    if (clique > 3) {
      arguments.refuse("--clique " + clique, "window", "every");
    }
    if (arguments.has("output") && !arguments.has("local")) {
      throw new UsageException("--output writes the count of each vertex, so add --local");
    }
  }

  private static void refuseUnsupported(Arguments arguments, int clique, TriangleEstimator chosen) {
    Support support = new Support(arguments, chosen);
    support.require("epsilon", SelfSizingEstimator.class::isInstance);
    if (chosen instanceof ExactTriangles) {
      arguments.refuse("exact, which draws no samples", "samples", "delta", "trials");
      return;
    }
    support.require("window", estimator -> isExactOr(ReservoirSampling.class, estimator));
    support.require("every", estimator -> isExactOr(OnePassEstimator.class, estimator));
    if (clique > 3) {
      support.require("clique", estimator -> isExactOr(WedgeSampling.class, estimator));
      arguments.refuse("an estimate of cliques; use --algorithm exact", "local");
    }
    support.require("local", estimator -> isExactOr(ReservoirSampling.class, estimator));
  }

  private static boolean isExactOr(Class<?> kind, TriangleEstimator estimator) {
    return kind.isInstance(estimator) || estimator instanceof ExactTriangles;
  }

  private record Support(Arguments arguments, TriangleEstimator chosen) {
    /** Refuses an option that the chosen algorithm lacks, and names those that have it. */
    void require(String option, Predicate<TriangleEstimator> takesIt) {
      if (arguments.has(option) && !takesIt.test(chosen)) {
        String others =
            TriangleEstimators.all().values().stream()
                .filter(takesIt)
                .map(TriangleEstimator::name)
                .collect(joining(" or "));
        arguments.refuse(chosen.name() + "; use --algorithm " + others, option);
      }
    }
  }
}
