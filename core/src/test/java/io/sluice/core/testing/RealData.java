package io.sluice.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Public files as people download them, in the folder that the property {@code sluice.data} names.
 * Without the property, a test that calls this class is skipped: so call it from the test's body or
 * from a test factory.
 */
public final class RealData {
  /** A graph file and its row of {@code expected.tsv}. */
  public record Expected(Path file, Map<String, String> columns) {
    public String name() {
      return file.getFileName().toString();
    }

    /** Returns records, loops, vertices, edges, triangles, components or largest. */
    public long count(String column) {
      return Long.parseLong(columns.get(column));
    }

    /** Returns sixth or optimum. */
    public double weight(String column) {
      return Double.parseDouble(columns.get(column));
    }

    /** Returns the options that a matching of this file needs. */
    public List<String> matchingOptions() {
      String options = columns.get("options");
      return options.equals("-") ? List.of() : Splitter.on(' ').splitToList(options);
    }
  }

  private RealData() {}

  public static Path file(String name) {
    String folder = System.getProperty("sluice.data", "");
    assumeFalse(folder.isEmpty(), "the property sluice.data is not set");
    return Path.of(folder, name);
  }

  public static Expected graph(String name) {
    return graphs().stream().filter(graph -> graph.name().equals(name)).findFirst().orElseThrow();
  }

  public static List<Expected> graphs() {
    List<String> lines;
    try {
      lines = Files.readAllLines(file("expected.tsv"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> header = Splitter.on('\t').splitToList(lines.get(0));
    return lines.stream().skip(1).map(line -> row(header, line)).toList();
  }

  private static Expected row(List<String> header, String line) {
    List<String> cells = Splitter.on('\t').splitToList(line);
    Map<String, String> columns = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      columns.put(header.get(i), cells.get(i));
    }
    return new Expected(file(cells.get(0)), columns);
  }
}
