package io.sluice.graph.internal.forest;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Remembers which vertices are known to be in one large component, and on which side of it. Most
 * edges of a real graph lie within that component and change nothing. At two bits a vertex id,
 * looking here stays in the cache where the vertex index and the union-find would not.
 */
final class GiantFilter implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int UNKNOWN = 0;
  private static final int BOTH_SIDES = 3;
  private static final int IDS_PER_WORD = 32;

  /** Ids beyond this multiple of the number of vertices are not marked, which bounds the memory. */
  private static final long MAX_SPREAD = 32;

  private long[] marks = new long[0];

  /** A slot in the component; sides are relative to its own. */
  private int anchor;

  /** Returns whether an edge is known to join nothing, and to close no first odd cycle. */
  boolean settles(long u, long v, boolean oddCycle) {
    int first = mark(u);
    int second = mark(v);
    return oddCycle ? first * second != UNKNOWN : (first | second) == BOTH_SIDES;
  }

  /** Learns from a slot whose edge the forest has just taken. */
  void learn(Forest forest, int slot) {
    long vertex = forest.index().vertex(slot);
    if (vertex < 0 || vertex >= MAX_SPREAD * forest.index().size() || mark(vertex) != UNKNOWN) {
      return;
    }
    UnionFind sets = forest.sets();
    if (sets.root(slot) != sets.root(anchor)) {
      // Moving only to a component twice as large means at most log n moves.
      if (sets.size(slot) < 2 * sets.size(anchor)) {
        return;
      }
      anchor = slot;
      Arrays.fill(marks, 0);
    }
    int word = (int) (vertex / IDS_PER_WORD);
    if (word >= marks.length) {
      marks = Arrays.copyOf(marks, word + word / 4 + 1);
    }
    marks[word] |= (1L << (sets.side(slot) ^ sets.side(anchor))) << (2 * vertex);
  }

  private int mark(long vertex) {
    long word = vertex >>> 5;
    return word < marks.length ? (int) (marks[(int) word] >>> (2 * vertex)) & BOTH_SIDES : UNKNOWN;
  }
}
