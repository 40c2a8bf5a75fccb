package io.sluice.cli.triangles;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Report;
import io.sluice.core.SluiceException;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.LocalCounts;
import io.sluice.graph.triangles.TriangleCount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice triangles}. */
final class TrianglesCommand implements Command {
  @Override
  public String name() {
    return "triangles";
  }

  @Override
  public String summary() {
    return "count or estimate triangles and small cliques, with an interval";
  }

  @Override
  public String help() {
    return """
        Counts the triangles of the simple undirected graph: repeats, directions and loops are
        ignored. With wedge or reservoir, a graph whose edges fit in the samples is counted exactly.

        Example:    sluice triangles datasets/karate.txt
                    sluice triangles --epsilon 0.01 big.txt.gz
                    tail -f edges.log | sluice triangles --window 1000000 --every 10000 -
        Guarantee:  estimates are unbiased, and the interval holds the truth about 95% of the time.
                    wedge            (default) 3 or 4 passes; the most accurate; takes --clique
                    reservoir        1 pass; the default for deletions, --local, --window, --every
                    incidence        1 pass, when each vertex's edges come together
                    buriol           3 passes; the textbook baseline
                    buriol-one-pass  1 pass; the textbook baseline
                    exact            1 pass; holds the graph; takes all that wedge and reservoir do
        Memory:     up to 300 bytes a sample, plus up to 60 bytes a vertex (reservoir: only with
                    --local). exact takes 13 bytes a record.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(Flags.value("algorithm", "NAME", "one of those above, or a plug-in's name"))
        .addOption(
            Flags.value(
                "samples", "K", "default 1,000,000 for wedge (cliques: 200,000), else 100,000"))
        .addOption(Flags.value("epsilon", "E", "take enough samples for a relative error of E"))
        .addOption(Flags.value("delta", "D", "the chance that the interval misses (default 0.05)"))
        .addOption(Flags.value("trials", "N", "run N times, with seeds s, s+1..., and average"))
        .addOption(Flags.value("clique", "K", "count cliques of K vertices: 3 (default), 4 or 5"))
        .addOption(Flags.value("window", "W", "count only in the last W records"))
        .addOption(Flags.value("every", "N", "print a running count after every N records"))
        .addOption(Flags.flag("local", "count at each vertex too, and show the ten largest"))
        .addOption(Flags.output("with --local, write every vertex and its count"));
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Request request = Request.of(invocation.arguments(), false);
    Optional<Path> output = invocation.outputPath("output");
    EdgeStream edges = GraphInput.openUnweighted(invocation);
    if (!request.local()) {
      edges.discardNames();
    }
    if (edges.signed() && edges.ordered()) {
      request = Request.of(invocation.arguments(), true);
    }
    request.checkRunsOn(edges);
    invocation.adviseOnMemory(request.memoryAdvice());
    Counting counting = new Counting(request, edges, invocation);
    try {
      if (request.local()) {
        LocalCounts counts = counting.countLocal();
        Report report = Reports.of(request, List.of(counts.total()), invocation.seed());
        return counting.withRecords(Reports.addLocal(report, request, counts, edges, output));
      }
      if (request.trials() > 1) {
        edges.retain();
      }
      List<TriangleCount> trials = new ArrayList<>();
      for (int trial = 0; trial < Math.max(1, request.trials()); trial++) {
        trials.add(counting.count(invocation.seed() + trial));
      }
      return counting.withRecords(Reports.of(request, trials, invocation.seed()));
    } catch (DeletionException e) {
      throw new SluiceException(e.getMessage() + "; " + request.deletionAdvice(), e);
    }
  }
}
