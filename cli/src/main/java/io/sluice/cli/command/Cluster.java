package io.sluice.cli.command;

import io.sluice.core.internal.item.ItemOptions;
import io.sluice.core.item.ItemStream;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.input.ReadOptions;
import java.util.List;

/** Opens input on a cluster in place of this machine, so that commands run there unchanged. */
public interface Cluster {
  /** Opens the graph in these files. */
  EdgeStream edges(Invocation invocation, List<String> files, ReadOptions options);

  /** Opens the items in these text files. */
  ItemStream items(Invocation invocation, List<String> files, ItemOptions options);
}
