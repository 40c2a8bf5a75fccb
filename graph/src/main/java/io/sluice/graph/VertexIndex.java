package io.sluice.graph;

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

  /** Records a loop: short loops in small methods are compiled early in a run. */
  private static final int BLOCK = 512;

  /** The array form may have this many cells a vertex. */
  private static final int MAX_SPREAD = 8;

  private long[] vertices = new long[16];
  private int size;

  /** Each cell holds a slot plus one, or 0. It is addressed by id if dense, else by hash. */
  private int[] cells = new int[MIN_CELLS];

  private boolean dense = true;
  private int shift;

  /** The bits that are set in any id. */
  private long span;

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
   */
  public int[] find(EdgeBatch batch) {
    int[] slots = new int[2 * batch.size()];
    for (int from = 0; from < batch.size(); from += BLOCK) {
      findBlock(batch, from, Math.min(batch.size(), from + BLOCK), slots);
    }
    return slots;
  }

  /** Returns a vertex's slot, adding the vertex if it is new. */
  public int add(long vertex) {
    int slot = find(vertex);
    return slot >= 0 ? slot : insert(vertex);
  }

  /** As {@link #find(EdgeBatch)}, but adds the vertices that are new, in record order. */
  public int[] add(EdgeBatch batch) {
    int[] slots = new int[2 * batch.size()];
    for (int from = 0; from < batch.size(); from += BLOCK) {
      int to = Math.min(batch.size(), from + BLOCK);
      if (findBlock(batch, from, to, slots) < 0) {
        addMissing(batch, from, to, slots);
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

  /** Returns an index of the vertices in these distinct slots, numbered in the order given. */
  public VertexIndex reordered(int[] slots) {
    VertexIndex copy = new VertexIndex();
    copy.vertices = new long[Math.max(slots.length, copy.vertices.length)];
    for (int slot : slots) {
      copy.vertices[copy.size++] = vertices[slot];
      copy.span |= vertices[slot];
    }
    copy.rebuild();
    return copy;
  }

  /** Finds the ends of some records, and returns a negative number if any is missing. */
  private int findBlock(EdgeBatch batch, int from, int to, int[] slots) {
    if (dense) {
      return findAllDense(batch, from, to, slots);
    }
    loadHomeCells(batch, from, to, slots);
    return confirmAll(batch, from, to, slots);
  }

  private void addMissing(EdgeBatch batch, int from, int to, int[] slots) {
    for (int end = 2 * from; end < 2 * to; end++) {
      if (slots[end] < 0) {
        slots[end] = add(end(batch, end));
      }
    }
  }

  private static long end(EdgeBatch batch, int end) {
    return (end & 1) == 0 ? batch.source(end >> 1) : batch.target(end >> 1);
  }

  private static int findDense(int[] cells, long vertex) {
    return (vertex & -cells.length) == 0 ? cells[(int) vertex & (cells.length - 1)] - 1 : -1;
  }

  private int findAllDense(EdgeBatch batch, int from, int to, int[] slots) {
    int[] table = cells;
    int signs = 0;
    for (int i = from; i < to; i++) {
      int source = findDense(table, batch.source(i));
      int target = findDense(table, batch.target(i));
      slots[2 * i] = source;
      slots[2 * i + 1] = target;
      signs |= source | target;
    }
    return signs;
  }

  /** Comes before any comparison, so that no mispredicted branch waits for a cache miss. */
  private void loadHomeCells(EdgeBatch batch, int from, int to, int[] slots) {
    for (int i = from; i < to; i++) {
      slots[2 * i] = cells[home(batch.source(i))] - 1;
      slots[2 * i + 1] = cells[home(batch.target(i))] - 1;
    }
  }

  private int confirmAll(EdgeBatch batch, int from, int to, int[] slots) {
    int signs = 0;
    for (int i = from; i < to; i++) {
      slots[2 * i] = confirm(slots[2 * i], batch.source(i));
      slots[2 * i + 1] = confirm(slots[2 * i + 1], batch.target(i));
      signs |= slots[2 * i] | slots[2 * i + 1];
    }
    return signs;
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
    span |= vertex;
    if (dense ? vertex < 0 || vertex >= cells.length : 2 * size > cells.length) {
      rebuild();
    } else {
      cells[dense ? (int) vertex : probe(vertex)] = size;
    }
    return size - 1;
  }

  private void rebuild() {
    long denseCells = span < 0 || span >= 1 << 30 ? Long.MAX_VALUE : powerOfTwoAbove(span);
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
