package io.sluice.cli.matching;

import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.cli.output.RowFile;
import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.matching.Matching;
import io.sluice.graph.matching.Replacement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A matching, and its replacement trees if they were asked for, on their way to the user. */
record Outcome(Matching matching, @Nullable List<Replacement> trees) {
  /** A gap between weight and bound that is this small is rounding. */
  private static final double ROUNDING = 1e-14;

  /** Writes the output file, if there is one, and returns the report. */
  Report publish(String algorithm, EdgeStream edges, Optional<Path> output) {
    double weight = matching.weight();
    double ratio = matching.provenRatio();
    Report report =
        new Report(algorithm)
            .put("weight", weight)
            .line("weight", Formats.number(weight))
            .count("size", "edges", matching.size())
            .put("upperBound", matching.upperBound())
            .line("upper bound", Formats.number(matching.upperBound()))
            .put("provenRatio", ratio)
            .line("proven", inWords(ratio));
    if (trees != null || output.isPresent()) {
      LongFunction<String> names = edges.names(shownVertices());
      output.ifPresent(path -> write(path, names));
      if (trees != null) {
        explain(trees, names, report);
      }
    }
    return report;
  }

  private static String inWords(double ratio) {
    if (ratio >= 1 - ROUNDING) {
      return "at least 100% of the optimum: no matching is heavier";
    }
    return "at least " + Formats.percent(Math.floor(ratio * 1e4) / 1e4, 2) + " of the optimum";
  }

  private long[] shownVertices() {
    List<Edge> shown =
        trees == null ? matching.edges() : trees.stream().map(Replacement::edge).toList();
    return shown.stream()
        .flatMapToLong(edge -> LongStream.of(edge.source(), edge.target()))
        .toArray();
  }

  private void write(Path path, LongFunction<String> names) {
    RowFile.write(
        path,
        List.of("source", "target", "weight"),
        sink -> {
          for (Edge edge : matching.edges()) {
            sink.row(names.apply(edge.source()), names.apply(edge.target()), edge.weight());
          }
        });
  }

  /** The JSON is flat, since a tree can be deeper than a JSON reader will nest. */
  private static void explain(List<Replacement> trees, LongFunction<String> names, Report report) {
    List<Map<String, Object>> rows = new ArrayList<>();
    StringBuilder text = new StringBuilder("Each matched edge, above those that it replaced:\n");
    for (Replacement node : trees) {
      String source = names.apply(node.edge().source());
      String target = names.apply(node.edge().target());
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("source", source);
      row.put("target", target);
      row.put("weight", node.edge().weight());
      row.put("depth", node.depth());
      rows.add(row);
      text.append("  ".repeat(node.depth()))
          .append(Formats.printable(source + " " + target))
          .append("  ")
          .append(Formats.number(node.edge().weight()))
          .append('\n');
    }
    report.put("trees", rows).block(trees.isEmpty() ? "" : text.toString());
  }
}
