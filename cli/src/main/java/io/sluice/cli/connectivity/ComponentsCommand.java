package io.sluice.cli.connectivity;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.GraphInput;
import io.sluice.cli.output.Report;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.connectivity.Components;
import io.sluice.graph.connectivity.Connectivity;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongFunction;
import org.apache.commons.cli.Options;

/** {@code sluice components}. */
final class ComponentsCommand implements Command {
  @Override
  public String name() {
    return "components";
  }

  @Override
  public String summary() {
    return "connected components, a spanning forest and bipartiteness";
  }

  @Override
  public String help() {
    return """
        Finds the connected components, and whether the graph is bipartite. Lines '- u v' delete
        edges: an edge stays until it is deleted as often as it was inserted.

        Example:    sluice components graph.txt -o labels.tsv --forest forest.tsv
        Guarantee:  exact, in one pass. Under deletions the answer comes from linear sketches; if
                    they fail, which is very unlikely, that is an error and never a wrong answer.
        Memory:     about 50 bytes a vertex. Under deletions, up to 13 KB a vertex
                    with hundreds of neighbors, or 1 KB a vertex with --passes 2 or more.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(Flags.output("write each vertex and the vertex that labels its component"))
        .addOption(Flags.value("forest", "FILE", "write the edges of a spanning forest"))
        .addOption(Deletions.passesOption());
    GraphInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    int passes = invocation.arguments().integer("passes", 1, 1);
    Optional<Path> labelFile = invocation.outputPath("output");
    Optional<Path> forestFile = invocation.outputPath("forest");
    EdgeStream edges = GraphInput.openUnweighted(invocation);
    ResultFiles.expect(edges, labelFile.isPresent() || forestFile.isPresent());
    Deletions.adviseOnMemory(invocation, edges, passes);
    Components components = Connectivity.components(edges, passes, invocation.seed());
    if (labelFile.isPresent() || forestFile.isPresent()) {
      LongFunction<String> names =
          labelFile.isPresent()
              ? ResultFiles.names(edges, components)
              : ResultFiles.names(edges, components.forest());
      labelFile.ifPresent(path -> ResultFiles.writeLabels(path, components, names));
      forestFile.ifPresent(path -> ResultFiles.writeEdges(path, components.forest(), names));
    }
    return new Report(components.sketched() ? "sketch" : "union-find")
        .count("components", "components", components.count())
        .count("largest", "largest", components.largest())
        .count("vertices", "vertices", components.vertices())
        .put("bipartite", components.bipartite())
        .line("bipartite", components.bipartite() ? "yes" : "no");
  }
}
