package io.sluice.graph.internal.dynamic;

import io.sluice.graph.VertexIndex;
import java.io.Serializable;
import java.util.Arrays;

/**
 * One vertex's edges, as the sum of a list of updates and a sketch. The list is exact and holds
 * everything while the vertex has few neighbors. Beyond that it shrinks to a buffer, so that the
 * sketch is brought into the cache once for many updates.
 */
final class Neighborhood implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FIRST_CAPACITY = 2;
  private static final int BUFFER_SHRINK = 8;
  private static final int WORDS_PER_CACHE_LINE = 8;

  /** What the neighborhoods of one state share. */
  static final class Context implements Serializable {
    private static final long serialVersionUID = 1;

    final VertexIndex index = new VertexIndex();
    final HighWater highWater = new HighWater();
    final CutSketcher sketcher;

    /** Takes words that are read only to bring them into the cache, so that the reads happen. */
    long prefetched;

    private final int listLimit;
    private int[] totals = new int[0];

    Context(CutSketcher sketcher, int listLimit) {
      this.sketcher = sketcher;
      this.listLimit = listLimit;
    }

    /** Returns a zero for each slot, which the caller must leave as it found it. */
    private int[] totals() {
      if (totals.length < index.size()) {
        totals = new int[index.size() + index.size() / 2];
      }
      return totals;
    }
  }

  private final long vertex;

  /** Each update is a neighbor's slot above a signed number of copies. */
  private long[] updates = new long[FIRST_CAPACITY];

  private int size;
  private long[] sketch = CutSketcher.EMPTY;
  private long edgeHashes;

  Neighborhood(long vertex) {
    this.vertex = vertex;
  }

  /** Returns the length of the list. */
  int size() {
    return size;
  }

  int neighbor(int i) {
    return (int) (updates[i] >>> 32);
  }

  int copies(int i) {
    return (int) updates[i];
  }

  /** Returns a word from where the next update will go. */
  long peek() {
    return updates[Math.min(size, updates.length - 1)];
  }

  long[] sketch() {
    return sketch;
  }

  /** Returns the sum of the hashes of the sketched edges, with no regard to direction. */
  long edgeHashes() {
    return edgeHashes;
  }

  void add(int neighbor, int copies, Context context) {
    if (size == updates.length) {
      int before = updates.length + sketch.length;
      makeRoom(context);
      context.highWater.grew(updates.length + sketch.length - before);
    }
    updates[size++] = update(neighbor, copies);
  }

  /** Adds another state's share of this vertex, whose slots map to ours through {@code slots}. */
  void absorb(Neighborhood other, int[] slots, Context context) {
    sketch = context.sketcher.sum(sketch, other.sketch);
    edgeHashes += other.edgeHashes;
    for (int i = 0; i < other.size; i++) {
      add(slots[other.neighbor(i)], other.copies(i), context);
    }
  }

  /** Renumbers the neighbors for another state's index. */
  void renumber(int[] slots) {
    for (int i = 0; i < size; i++) {
      updates[i] = update(slots[neighbor(i)], copies(i));
    }
  }

  /** Leaves all the edges in the sketch, or all in the list with each neighbor once. */
  void settle(Context context) {
    combine(context);
    if (sketch.length > 0) {
      flush(context);
    }
  }

  /** Adds copies of an edge straight to the sketch. */
  void addToSketch(long neighbor, int copies, CutSketcher sketcher) {
    sketch = sketcher.add(sketch, vertex, neighbor, copies);
    edgeHashes += sketcher.hash(vertex, neighbor) * copies;
  }

  private void makeRoom(Context context) {
    if (sketch.length == 0) {
      combine(context);
      if (4L * size <= 3L * updates.length) {
        return;
      }
      if (updates.length < context.listLimit) {
        updates = Arrays.copyOf(updates, (int) Math.min(context.listLimit, 2L * updates.length));
        return;
      }
    }
    flush(context);
    int buffer = Math.max(FIRST_CAPACITY, context.listLimit / BUFFER_SHRINK);
    if (updates.length != buffer) {
      updates = new long[buffer];
    }
  }

  private void flush(Context context) {
    for (int at = 0; at < sketch.length; at += WORDS_PER_CACHE_LINE) {
      context.prefetched += sketch[at];
    }
    for (int i = 0; i < size; i++) {
      addToSketch(context.index.vertex(neighbor(i)), copies(i), context.sketcher);
    }
    size = 0;
  }

  /** Sums each neighbor's updates, and drops those that cancel. */
  private void combine(Context context) {
    int[] totals = context.totals();
    for (int i = 0; i < size; i++) {
      totals[neighbor(i)] += copies(i);
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int neighbor = neighbor(i);
      if (totals[neighbor] != 0) {
        updates[kept++] = update(neighbor, totals[neighbor]);
        totals[neighbor] = 0;
      }
    }
    size = kept;
  }

  private static long update(int neighbor, int copies) {
    return (long) neighbor << 32 | Integer.toUnsignedLong(copies);
  }
}
