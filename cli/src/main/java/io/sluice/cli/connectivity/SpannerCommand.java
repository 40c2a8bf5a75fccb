package io.sluice.cli.connectivity;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.distances.Spanners;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice spanner}. */
final class SpannerCommand implements Command {
  private static final double DEFAULT_STRETCH = 3;

  @Override
  public String name() {
    return "spanner";
  }

  @Override
  public String summary() {
    return "a sparse subgraph that nearly keeps every distance";
  }

  @Override
  public String help() {
    return """
        Keeps an edge only if the edges kept so far have no short enough detour. Weights are
        lengths, and must not be negative; with --weight none, distances are hops.

        Example:    sluice spanner graph.txt --stretch 5 -o spanner.tsv
        Guarantee:  no distance grows by more than the stretch, in one pass. A stretch of 2k-1 keeps
                    at most 2n^(1+1/k) + n edges if the weights are equal or in rising order.
        Memory:     about 200 bytes a vertex and 30 bytes a kept edge.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(
            Flags.value("stretch", "S", "the factor by which distances may grow (default 3)"))
        .addOption(Flags.output("write the spanner's edges and weights"));
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    double stretch =
        invocation
            .arguments()
            .number("stretch", DEFAULT_STRETCH, value -> value >= 1, "a number of at least 1");
    Optional<Path> output = invocation.outputPath("output");
    EdgeStream edges = GraphInput.open(invocation);
    ResultFiles.expect(edges, output.isPresent());
    invocation.adviseOnMemory("raise --stretch");
    List<Edge> kept = Deletions.refuse(() -> Spanners.greedy(edges, stretch));
    output.ifPresent(path -> ResultFiles.writeWeightedEdges(path, kept, edges));
    return new Report("greedy")
        .count("size", "edges", kept.size())
        .put("stretch", stretch)
        .line("stretch", "at most " + Formats.number(stretch));
  }
}
