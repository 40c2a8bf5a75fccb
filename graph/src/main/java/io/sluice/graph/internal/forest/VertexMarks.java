package io.sluice.graph.internal.forest;

import io.sluice.core.hash.Hashes;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A two-bit mark for each vertex, read with one memory access. Small ids index an array of marks.
 * Others share a cache, so a mark may be forgotten, but it is never wrong.
 */
final class VertexMarks implements Serializable {
  private static final long serialVersionUID = 1;
  static final int NONE = 0;
  private static final int MARK = 3;

  /** An id is small if it is below this multiple of the number of vertices. */
  private static final long MAX_SPREAD = 32;

  private long[] small = new long[0];

  /**
   * Pairs of entries, newer first. An entry is an id's one-to-one hash, with the mark in place of
   * two of the bits that chose its pair.
   */
  private long[] cache = new long[8];

  int get(long vertex) {
    long word = vertex >>> 5;
    if (word < small.length) {
      return (int) (small[(int) word] >>> (2 * vertex)) & MARK;
    }
    long hash = Hashes.mix(vertex);
    int pair = pair(hash);
    return markIn(cache[pair], hash) | markIn(cache[pair + 1], hash);
  }

  /** Marks a vertex that has no mark, in a graph that has this many vertices so far. */
  void put(long vertex, int mark, int vertices) {
    long word = vertex >>> 5;
    if (word >= small.length && vertex >= 0 && vertex < MAX_SPREAD * vertices) {
      small = Arrays.copyOf(small, (int) (word + word / 4 + 1));
    }
    if (word < small.length) {
      small[(int) word] |= (long) mark << (2 * vertex);
      return;
    }
    if (cache.length < vertices) {
      cache = new long[2 * Integer.highestOneBit(vertices)];
    }
    long hash = Hashes.mix(vertex);
    int pair = pair(hash);
    cache[pair + 1] = cache[pair];
    cache[pair] = (hash & ~MARK) | mark;
  }

  void clear() {
    Arrays.fill(small, 0);
    Arrays.fill(cache, 0);
  }

  private int pair(long hash) {
    return ((int) hash << 1) & (cache.length - 1);
  }

  /** Branch-free, so that many lookups can wait on memory at once. */
  private static int markIn(long entry, long hash) {
    long same = (((entry ^ hash) >>> 2) - 1) >> 63;
    return (int) (entry & same) & MARK;
  }
}
