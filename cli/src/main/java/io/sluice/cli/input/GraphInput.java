package io.sluice.cli.input;

import io.sluice.cli.command.Invocation;
import io.sluice.cli.command.UsageException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeFiles;
import java.util.List;
import org.apache.commons.cli.Options;

/** Opens the graph that a command's operands and options describe. */
public final class GraphInput {
  private GraphInput() {}

  /** Adds the options that say how to read a graph. */
  public static void addOptions(Options options) {}

  /** Opens the graph in all the operands. */
  public static EdgeStream open(Invocation invocation) {
    return open(invocation, invocation.arguments().operands());
  }

  /** Opens the graph in these files. The invocation measures and closes the stream. */
  public static EdgeStream open(Invocation invocation, List<String> files) {
    if (files.size() != 1) {
      throw new UsageException("give one graph file");
    }
    return invocation.adopt(EdgeFiles.open(Invocation.path(files.get(0))));
  }
}
