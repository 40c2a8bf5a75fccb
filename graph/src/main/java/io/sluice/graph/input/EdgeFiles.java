package io.sluice.graph.input;

import com.google.common.base.Splitter;
import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens graph files as edge streams. */
public final class EdgeFiles {
  private EdgeFiles() {}

  /** Loads a small plain edge list: two names and an optional weight a line. */
  public static EdgeStream open(Path file) {
    EdgeList edges = new EdgeList();
    try {
      for (String line : Files.readAllLines(file)) {
        List<String> fields = Splitter.onPattern("[\\s,]+").omitEmptyStrings().splitToList(line);
        if (!fields.isEmpty() && !line.startsWith("#") && !line.startsWith("%")) {
          edges.add(
              fields.get(0),
              fields.get(1),
              fields.size() > 2 ? Double.parseDouble(fields.get(2)) : 1);
        }
      }
    } catch (IOException e) {
      throw new SluiceException("cannot read " + file + ": " + e.getMessage(), e);
    }
    return edges.stream();
  }
}
