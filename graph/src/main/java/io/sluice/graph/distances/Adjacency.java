package io.sluice.graph.distances;

import io.sluice.graph.internal.forest.SlotEdges;
import java.util.Arrays;

/** A fixed undirected graph over slots, with each slot's neighbors side by side. */
final class Adjacency {
  static final int UNREACHED = -1;

  private final int[] starts;
  private final int[] neighbors;

  Adjacency(int slots, SlotEdges edges) {
    starts = new int[slots + 1];
    neighbors = new int[Math.multiplyExact(2, edges.size())];
    for (int i = 0; i < edges.size(); i++) {
      starts[edges.source(i)]++;
      starts[edges.target(i)]++;
    }
    for (int slot = 0; slot < slots; slot++) {
      starts[slot + 1] += starts[slot];
    }
    for (int i = 0; i < edges.size(); i++) {
      neighbors[--starts[edges.source(i)]] = edges.target(i);
      neighbors[--starts[edges.target(i)]] = edges.source(i);
    }
  }

  int degree(int slot) {
    return starts[slot + 1] - starts[slot];
  }

  /** Returns the hops from a slot to each other one, over the edges of both graphs. */
  int[] hopsFrom(int source, Adjacency also) {
    int[] hops = new int[starts.length - 1];
    int[] queue = new int[hops.length];
    Arrays.fill(hops, UNREACHED);
    hops[source] = 0;
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      tail = visit(queue[head], hops, queue, tail);
      tail = also.visit(queue[head], hops, queue, tail);
    }
    return hops;
  }

  /** Returns an edge from each slot to a neighbor one hop nearer, where this graph has one. */
  SlotEdges edgesTowardsSource(int[] hops) {
    SlotEdges edges = new SlotEdges();
    for (int slot = 0; slot < hops.length; slot++) {
      for (int at = starts[slot]; at < starts[slot + 1]; at++) {
        if (hops[neighbors[at]] < hops[slot]) {
          edges.add(slot, neighbors[at]);
          break;
        }
      }
    }
    return edges;
  }

  private int visit(int slot, int[] hops, int[] queue, int queued) {
    int tail = queued;
    for (int at = starts[slot]; at < starts[slot + 1]; at++) {
      if (hops[neighbors[at]] == UNREACHED) {
        hops[neighbors[at]] = hops[slot] + 1;
        queue[tail++] = neighbors[at];
      }
    }
    return tail;
  }
}
