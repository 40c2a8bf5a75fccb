package io.sluice.cli.command;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.input.ReadOptions;
import java.util.List;

/** Opens input on a cluster in place of this machine, so that commands run there unchanged. */
public interface Cluster {
  /** Opens the graph in these files. */
  EdgeStream edges(Invocation invocation, List<String> files, ReadOptions options);
}
