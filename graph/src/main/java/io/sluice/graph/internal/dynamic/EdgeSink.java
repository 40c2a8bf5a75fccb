package io.sluice.graph.internal.dynamic;

/** Takes live edges, as the slots of their ends. */
@FunctionalInterface
interface EdgeSink {
  void accept(int u, int v);
}
