package io.sluice.graph.internal.wedges;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Distinct out-edges, sorted by centre and then by neighbour, each with the number of its records.
 * New records wait in a buffer, so that sorting them in costs a constant number of copies each.
 */
public final class HeldEdges implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MIN_WAITING = 1 << 18;

  private long[] edges = new long[0];
  private int[] copies = new int[0];
  private long[] waiting = new long[0];
  private int waitingCount;

  /** Returns the number of distinct edges, not counting records that still wait. */
  public int size() {
    return edges.length;
  }

  /** Returns the rank of an edge's centre. */
  public int centre(int i) {
    return centreOf(edges[i]);
  }

  /** Returns the rank of an edge's other end. */
  public int neighbour(int i) {
    return (int) edges[i];
  }

  /** Returns the number of an edge's records. */
  int copies(int i) {
    return copies[i];
  }

  /** Returns the number of records that every edge has, or 0 if they differ. */
  public int commonCopies() {
    for (int count : copies) {
      if (count != copies[0]) {
        return 0;
      }
    }
    return copies.length == 0 ? 0 : copies[0];
  }

  /** Returns the end of the run of edges that share the centre of edge {@code from}. */
  int endOfCentre(int from) {
    int to = from + 1;
    while (to < edges.length && centre(to) == centre(from)) {
      to++;
    }
    return to;
  }

  /** Returns both ends of every edge, in pairs. */
  public long[] ends() {
    long[] ends = new long[2 * edges.length];
    for (int i = 0; i < edges.length; i++) {
      ends[2 * i] = centre(i);
      ends[2 * i + 1] = neighbour(i);
    }
    return ends;
  }

  static long pack(int centre, int neighbour) {
    return (long) centre << 32 | neighbour;
  }

  static int centreOf(long edge) {
    return (int) (edge >>> 32);
  }

  /** Adds the first {@code count} of some packed records. */
  void addAll(long[] records, int count) {
    if (waitingCount + count > waiting.length) {
      if (waitingCount >= Math.max(MIN_WAITING, edges.length / 2)) {
        sortIn();
      } else {
        waiting = Arrays.copyOf(waiting, 2 * (waitingCount + count));
      }
    }
    System.arraycopy(records, 0, waiting, waitingCount, count);
    waitingCount += count;
  }

  void addAll(HeldEdges other) {
    other.settle();
    settle();
    mergeIn(other.edges, other.copies, other.edges.length);
  }

  /** Sorts in the records that wait, and frees their buffer. */
  void settle() {
    sortIn();
    waiting = new long[0];
  }

  private void sortIn() {
    if (waitingCount == 0) {
      return;
    }
    waiting = RadixSort.sorted(waiting, waitingCount);
    int[] counts = new int[waitingCount];
    int distinct = 0;
    for (int i = 0; i < waitingCount; i++) {
      if (distinct == 0 || waiting[i] != waiting[distinct - 1]) {
        waiting[distinct++] = waiting[i];
      }
      counts[distinct - 1]++;
    }
    waitingCount = 0;
    mergeIn(waiting, counts, distinct);
  }

  private void mergeIn(long[] others, int[] otherCopies, int length) {
    long[] merged = new long[edges.length + length];
    int[] counts = new int[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < edges.length || j < length; size++) {
      long mine = i < edges.length ? edges[i] : Long.MAX_VALUE;
      long theirs = j < length ? others[j] : Long.MAX_VALUE;
      merged[size] = Math.min(mine, theirs);
      counts[size] =
          Math.addExact(mine <= theirs ? copies[i++] : 0, theirs <= mine ? otherCopies[j++] : 0);
    }
    edges = size == merged.length ? merged : Arrays.copyOf(merged, size);
    copies = size == counts.length ? counts : Arrays.copyOf(counts, size);
  }
}
