package io.sluice.graph.generate;

import io.sluice.core.SluiceException;
import io.sluice.core.hash.Hashes;
import java.util.Arrays;

/**
 * The edges of a simple graph, one {@code long} each. They are reordered in place, since a second
 * copy would halve the largest graph that fits in the heap.
 */
final class PackedEdges {
  /** The longest array that every JVM allows. */
  static final int MAX_EDGES = Integer.MAX_VALUE - 8;

  private long[] edges;
  private int size;

  /** Takes over the first {@code size} cells of an array of {@link #pack}ed edges. */
  PackedEdges(long[] edges, int size) {
    this.edges = edges;
    this.size = size;
  }

  /** Packs an edge with its smaller end first. */
  static long pack(long first, long second) {
    return Math.min(first, second) << 32 | Math.max(first, second);
  }

  int size() {
    return size;
  }

  long memoryBytes() {
    return (long) Long.BYTES * edges.length;
  }

  long source(int i) {
    return edges[i] >>> 32;
  }

  long target(int i) {
    return edges[i] & 0xffffffffL;
  }

  void arrange(EdgeOrder order, long seed) {
    switch (order) {
      case ORIGINAL -> {}
      case RANDOM -> shuffle(seed);
      case SORTED -> Arrays.sort(edges, 0, size);
      case INCIDENCE -> listFromBothEnds();
    }
  }

  private void shuffle(long seed) {
    Draws.shuffle(edges, size, Hashes.of(seed, 0));
    long directions = Hashes.of(seed, 1);
    for (int i = 0; i < size; i++) {
      edges[i] = Long.rotateLeft(edges[i], (int) Hashes.of(directions, i) & 32);
    }
  }

  private void listFromBothEnds() {
    if (size > MAX_EDGES / 2) {
      throw new SluiceException(
          "incidence order holds at most " + MAX_EDGES / 2 + " edges; make a smaller graph");
    }
    edges = Arrays.copyOf(edges, 2 * size);
    for (int i = 0; i < size; i++) {
      edges[size + i] = Long.rotateLeft(edges[i], 32);
    }
    size *= 2;
    Arrays.sort(edges);
  }
}
