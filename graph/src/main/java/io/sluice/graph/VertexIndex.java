package io.sluice.graph;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.SluiceException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Numbers vertices 0, 1, 2… as they are added, so that per-vertex state can live in plain arrays. A
 * vertex keeps its slot for good.
 *
 * <p>The lookup is an array while ids are dense and open addressing when they are not, so memory
 * follows the number of vertices (12 to 44 bytes each) and never the largest id. Any number of
 * threads may read an index that nobody is adding to.
 *
 * <p>Prefer the methods that take a whole batch: their lookups overlap in the memory system, which
 * makes them several times as fast on a large graph.
 */
public final class VertexIndex implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_VERTICES = 1 << 29;
  private static final int MIN_CELLS = 64;

  /** The array form may have this many cells a vertex. */
  private static final int MAX_SPREAD = 8;

  private long[] vertices = new long[16];
  private int size;

  /** Each cell holds a slot plus one, or 0. It is addressed by id if dense, else by hash. */
  private int[] cells = new int[MIN_CELLS];

  private boolean dense = true;
  private int shift;

  /** The largest id, read as unsigned. */
  private long largest;

  /** Makes an empty index. */
  public VertexIndex() {}

  /** Returns the number of vertices. */
  public int size() {
    return size;
  }

  /** Returns the vertex in a slot. */
  public long vertex(int slot) {
    return vertices[slot];
  }

  /** Returns the vertices, by slot. */
  public long[] toArray() {
    return Arrays.copyOf(vertices, size);
  }

  /** Returns a vertex's slot, or -1 if it was never added. */
  public int find(long vertex) {
    return dense ? findDense(cells, vertex) : cells[probe(vertex)] - 1;
  }

  /**
   * Finds both ends of every record: record {@code i}'s slots go to {@code 2 * i} and {@code 2 * i
   * + 1}, with -1 for a vertex that was never added.
   *
   * @param reuse an array to fill if it is long enough, such as the last one returned
   */
  public int[] find(EdgeBatch batch, int[] reuse) {
    int ends = 2 * batch.size();
    int[] slots = reuse.length >= ends ? reuse : new int[ends + ends / 8];
    if (dense) {
      findAllDense(batch, slots);
    } else {
      findAllHashed(batch, slots);
    }
    return slots;
  }

  /** Returns a vertex's slot, adding the vertex if it is new. */
  public int add(long vertex) {
    int slot = find(vertex);
    return slot >= 0 ? slot : insert(vertex);
  }

  /** As {@link #find(EdgeBatch, int[])}, but adds the vertices that are new, in record order. */
  public int[] add(EdgeBatch batch, int[] reuse) {
    int[] slots = find(batch, reuse);
    for (int end = 0, ends = 2 * batch.size(); end < ends; end++) {
      if (slots[end] < 0) {
        slots[end] = add((end & 1) == 0 ? batch.source(end >> 1) : batch.target(end >> 1));
      }
    }
    return slots;
  }

  /** Adds another index's vertices, and returns the slot here of each slot there. */
  public int[] addAll(VertexIndex other) {
    int[] slots = new int[other.size];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = add(other.vertices[slot]);
    }
    return slots;
  }

  /**
   * Returns the slots in ascending order of their vertices. Slots depend on how a pass was split,
   * and this order does not.
   */
  public int[] slotsInOrder() {
    int[] slots = new int[size];
    if (dense) {
      int next = 0;
      for (int cell : cells) {
        if (cell != 0) {
          slots[next++] = cell - 1;
        }
      }
    } else {
      long[] sorted = toArray();
      Arrays.sort(sorted);
      Arrays.setAll(slots, i -> find(sorted[i]));
    }
    return slots;
  }

  /**
   * Returns an index of the same vertices, whose slot {@code i} holds this one's {@code order[i]}.
   */
  public VertexIndex reordered(int[] order) {
    checkArgument(order.length == size, "the order must list each of %s slots once", size);
    VertexIndex copy = new VertexIndex();
    copy.vertices = new long[Math.max(size, copy.vertices.length)];
    for (int slot = 0; slot < size; slot++) {
      copy.vertices[slot] = vertices[order[slot]];
    }
    copy.size = size;
    copy.largest = largest;
    copy.rebuild();
    return copy;
  }

  private static int findDense(int[] cells, long vertex) {
    return vertex >= 0 && vertex < cells.length ? cells[(int) vertex] - 1 : -1;
  }

  private void findAllDense(EdgeBatch batch, int[] slots) {
    int[] table = cells;
    for (int i = 0, n = batch.size(); i < n; i++) {
      slots[2 * i] = findDense(table, batch.source(i));
      slots[2 * i + 1] = findDense(table, batch.target(i));
    }
  }

  /** Loads every home cell first, with no branch that a cache miss could stall. */
  private void findAllHashed(EdgeBatch batch, int[] slots) {
    int n = batch.size();
    for (int i = 0; i < n; i++) {
      slots[2 * i] = cells[home(batch.source(i))] - 1;
      slots[2 * i + 1] = cells[home(batch.target(i))] - 1;
    }
    for (int i = 0; i < n; i++) {
      slots[2 * i] = confirm(slots[2 * i], batch.source(i));
      slots[2 * i + 1] = confirm(slots[2 * i + 1], batch.target(i));
    }
  }

  private int confirm(int slot, long vertex) {
    return slot < 0 || vertices[slot] == vertex ? slot : cells[probe(vertex)] - 1;
  }

  private int home(long vertex) {
    long bits = vertex * 0x9e3779b97f4a7c15L;
    return (int) (((bits ^ (bits >>> 32)) * 0xbf58476d1ce4e5b9L) >>> shift);
  }

  /** Returns the cell that holds the vertex, or the empty one where it belongs. */
  private int probe(long vertex) {
    int cell = home(vertex);
    while (cells[cell] != 0 && vertices[cells[cell] - 1] != vertex) {
      cell = (cell + 1) & (cells.length - 1);
    }
    return cell;
  }

  private int insert(long vertex) {
    if (size == vertices.length) {
      if (size == MAX_VERTICES) {
        throw new SluiceException(
            "the graph has more than "
                + MAX_VERTICES
                + " vertices, the most that Sluice can index");
      }
      vertices = Arrays.copyOf(vertices, Math.min(MAX_VERTICES, size + size / 2));
    }
    vertices[size++] = vertex;
    if (Long.compareUnsigned(vertex, largest) > 0) {
      largest = vertex;
    }
    if (dense ? vertex < 0 || vertex >= cells.length : 2 * size > cells.length) {
      rebuild();
    } else {
      cells[dense ? (int) vertex : probe(vertex)] = size;
    }
    return size - 1;
  }

  private void rebuild() {
    long denseCells = largest < 0 || largest >= 1 << 30 ? Long.MAX_VALUE : powerOfTwoAbove(largest);
    dense = denseCells <= Math.max(MIN_CELLS, (long) MAX_SPREAD * size);
    cells = new int[(int) (dense ? denseCells : powerOfTwoAbove(2L * size - 1))];
    shift = Long.numberOfLeadingZeros(cells.length - 1L);
    for (int slot = 0; slot < size; slot++) {
      cells[dense ? (int) vertices[slot] : probe(vertices[slot])] = slot + 1;
    }
  }

  private static long powerOfTwoAbove(long value) {
    return Math.max(MIN_CELLS, Long.highestOneBit(value) << 1);
  }
}
