package io.sluice.cli.connectivity;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.core.SluiceException;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.connectivity.Connectivity;
import io.sluice.graph.connectivity.SpanningForest;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice forest}. */
final class ForestCommand implements Command {
  @Override
  public String name() {
    return "forest";
  }

  @Override
  public String summary() {
    return "a minimum spanning forest";
  }

  @Override
  public String help() {
    return """
        Finds a spanning forest of least weight. Of repeated edges the lightest counts, and weights
        may be negative. Deletions are taken only without weights, as in 'components'.

        Example:    sluice forest roads.gr -o forest.tsv
        Guarantee:  exact, in one pass.
        Memory:     about 80 bytes a vertex for each thread; under deletions, as 'components'.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(Flags.output("write the forest's edges and weights, lightest first"))
        .addOption(Deletions.passesOption());
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    int passes = invocation.arguments().integer("passes", 1, 1);
    Optional<Path> output = invocation.outputPath("output");
    EdgeStream edges = GraphInput.open(invocation);
    ResultFiles.expect(edges, output.isPresent());
    invocation.adviseOnMemory("lower --threads");
    Deletions.adviseOnMemory(invocation, edges, passes);
    SpanningForest forest;
    try {
      forest = Connectivity.minimumForest(edges, passes, invocation.seed());
    } catch (DeletionException e) {
      throw new SluiceException(
          e.getMessage()
              + "; forest takes deletions only without weights: add --weight none, or use"
              + " 'components --forest'",
          e);
    }
    output.ifPresent(path -> ResultFiles.writeWeightedEdges(path, forest.edges(), edges));
    return new Report(forest.sketched() ? "sketch" : "kruskal")
        .put("weight", forest.weight())
        .line("weight", Formats.number(forest.weight()))
        .count("size", "edges", forest.edges().size());
  }
}
