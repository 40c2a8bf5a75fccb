package io.sluice.cli.research;

import io.sluice.cli.command.Invocation;
import io.sluice.cli.command.UsageException;
import io.sluice.cli.output.OutputFile;
import io.sluice.cli.output.RowFile;
import io.sluice.graph.generate.GeneratedGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Where {@code generate} writes: standard output, or the file of {@code -o}. */
final class GeneratedOutput {
  private final OutputStream standardOutput;
  private final @Nullable Path file;
  private final String name;

  GeneratedOutput(Invocation invocation) {
    standardOutput = invocation.out();
    file = invocation.outputPath("output").orElse(null);
    name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    if (file == null && invocation.json()) {
      throw new UsageException("--json needs -o FILE, since the records go to standard output");
    }
    if (name.matches(".*\\.((csv|json)\\.gz|bz2|xz|zst|zip)")) {
      throw new UsageException("-o writes TSV, gzipped TSV (.gz), .csv or .json, not " + file);
    }
  }

  /** Returns whether standard output is left for the report. */
  boolean toFile() {
    return file != null;
  }

  void write(GeneratedGraph graph) {
    boolean signed = graph.deletions() > 0;
    boolean weighted = graph.weighted();
    List<String> columns = new ArrayList<>(List.of("source", "target"));
    if (weighted) {
      columns.add("weight");
    }
    if (signed) {
      columns.add("sign");
    }
    write(
        columns,
        sink ->
            graph.forEach(
                (source, target, weight, deleted) -> {
                  List<Object> cells = new ArrayList<>(List.of(source, target));
                  if (weighted) {
                    cells.add(weight);
                  }
                  if (signed) {
                    cells.add(deleted ? "delete" : "insert");
                  }
                  sink.row(cells.toArray());
                }),
        out -> writeLines(graph, out));
  }

  void write(IntStream items) {
    PrimitiveIterator.OfInt next = items.iterator();
    write(
        List.of("item"),
        sink -> {
          while (next.hasNext()) {
            sink.row(next.nextInt());
          }
        },
        out -> {
          NumberLines lines = new NumberLines(out);
          while (next.hasNext()) {
            lines.number(next.nextInt());
            lines.endLine();
          }
          lines.flush();
        });
  }

  private void write(List<String> columns, RowFile.Rows rows, OutputFile.Content lines) {
    if (file == null) {
      try {
        lines.writeTo(standardOutput);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (name.endsWith(".csv") || name.endsWith(".json")) {
      RowFile.write(file, columns, rows);
    } else if (name.endsWith(".gz")) {
      OutputFile.write(
          file,
          out -> {
            try (OutputStream zipped = new GZIPOutputStream(out, 1 << 16)) {
              lines.writeTo(zipped);
            }
          });
    } else {
      OutputFile.write(file, lines);
    }
  }

  private static void writeLines(GeneratedGraph graph, OutputStream out) throws IOException {
    boolean signed = graph.deletions() > 0;
    boolean weighted = graph.weighted();
    NumberLines lines = new NumberLines(out);
    graph.forEach(
        (source, target, weight, deleted) -> {
          if (signed) {
            lines.symbol(deleted ? '-' : '+');
          }
          lines.number(source);
          lines.number(target);
          if (weighted) {
            lines.number(weight);
          }
          lines.endLine();
        });
    lines.flush();
  }
}
