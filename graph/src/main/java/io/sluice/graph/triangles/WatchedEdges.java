package io.sluice.graph.triangles;

import java.io.Serializable;

/** The edges that samples wait for. One lookup for each record serves all the samples. */
final class WatchedEdges implements Serializable {
  private static final long serialVersionUID = 1;

  /** An edge has one copy for each sample that watches it. */
  private final EdgeTable table = new EdgeTable(0, false);

  /** Starts to watch an edge, and returns a handle that is good until {@link #release}. */
  int watch(long source, long target) {
    int slot = table.find(source, target);
    if (slot < 0) {
      slot = table.insert(source, target);
    }
    table.addCopies(slot, 1);
    return slot;
  }

  void release(int handle) {
    if (table.addCopies(handle, -1) == 0) {
      table.remove(handle);
    }
  }

  void arrive(long source, long target, long time) {
    int slot = table.find(source, target);
    if (slot >= 0) {
      table.setTime(slot, time);
    }
  }

  /** Returns when the edge last arrived while any sample watched it, or 0. */
  long lastArrival(int handle) {
    return table.time(handle);
  }

  long source(int handle) {
    return table.source(handle);
  }

  long target(int handle) {
    return table.target(handle);
  }
}
