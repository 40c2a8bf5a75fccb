package io.sluice.graph.stats;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Vertices that are only to be counted. With no slots to hand out, a small id takes one bit, and
 * the set of a graph with millions of vertices stays in the cache. Other ids are hashed.
 */
final class VertexSet implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bits may take this many words however few the vertices are. */
  private static final int FREE_WORDS = 1 << 16;

  private static final int MOST_WORDS = 1 << 26;
  private static final int MOST_CELLS = 1 << 30;
  private static final int BLOCK = 512;

  private long[] bits = new long[1];

  /** Open addressing, where 0 is a free cell: vertex 0 is always a bit. A vertex may be in both. */
  private long[] cells = new long[BLOCK];

  private int hashed;
  private final long[] doubtful = new long[2 * BLOCK];

  void add(EdgeBatch batch) {
    for (int from = 0; from < batch.size(); from += BLOCK) {
      int to = Math.min(batch.size(), from + BLOCK);
      long span = span(batch, from, to);
      if (span >>> 6 < bits.length || widen(span)) {
        setBits(batch, from, to);
      } else {
        for (int k = sift(batch, from, to) - 1; k >= 0; k--) {
          insert(doubtful[k]);
        }
      }
    }
  }

  private static long span(EdgeBatch batch, int from, int to) {
    long span = 0;
    for (int i = from; i < to; i++) {
      span |= batch.source(i) | batch.target(i);
    }
    return span;
  }

  /** Makes the bits cover an id, if that takes no more room than hashing has already. */
  private boolean widen(long span) {
    long words = Long.highestOneBit(span >>> 6) << 1;
    if (words > Math.min(MOST_WORDS, Math.max(FREE_WORDS, cells.length))) {
      return false;
    }
    bits = Arrays.copyOf(bits, (int) words);
    return true;
  }

  private void setBits(EdgeBatch batch, int from, int to) {
    long[] words = bits;
    for (int i = from; i < to; i++) {
      long source = batch.source(i);
      long target = batch.target(i);
      words[(int) (source >>> 6)] |= 1L << source;
      words[(int) (target >>> 6)] |= 1L << target;
    }
  }

  /** Gathers the ends that are not in their home cells, with no branch for a miss to stall. */
  private int sift(EdgeBatch batch, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      doubtful[count] = batch.source(i);
      count += isDoubtful(batch.source(i));
      doubtful[count] = batch.target(i);
      count += isDoubtful(batch.target(i));
    }
    return count;
  }

  private int isDoubtful(long vertex) {
    long difference = cells[home(vertex)] ^ vertex;
    return (int) ((difference | -difference | ~(vertex | -vertex)) >>> 63);
  }

  private int home(long vertex) {
    long mixed = vertex * 0x9e3779b97f4a7c15L;
    return (int) (((mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 33) & (cells.length - 1);
  }

  private void insert(long vertex) {
    if (vertex == 0) {
      bits[0] |= 1;
      return;
    }
    int cell = home(vertex);
    while (cells[cell] != vertex) {
      if (cells[cell] == 0) {
        cells[cell] = vertex;
        if (++hashed > cells.length / 4 * 3) {
          grow();
        }
        return;
      }
      cell = (cell + 1) & (cells.length - 1);
    }
  }

  private void grow() {
    if (cells.length == MOST_CELLS) {
      throw new SluiceException(
          "the graph has more than " + hashed + " vertices, too many to count");
    }
    long[] old = cells;
    cells = new long[2 * old.length];
    hashed = 0;
    insertAll(old);
  }

  private void insertAll(long[] others) {
    for (long vertex : others) {
      if (vertex != 0) {
        insert(vertex);
      }
    }
  }

  void addAll(VertexSet other) {
    if (bits.length < other.bits.length) {
      bits = Arrays.copyOf(bits, other.bits.length);
    }
    for (int word = 0; word < other.bits.length; word++) {
      bits[word] |= other.bits[word];
    }
    // The other's cells come in order of hash, and would pile up in a table that is nearly full.
    while (cells.length < MOST_CELLS && hashed + (long) other.hashed > cells.length) {
      grow();
    }
    insertAll(other.cells);
  }

  /** Counts the vertices that are here or in one of these ranges, which do not overlap. */
  long countWith(List<VertexRange> declared) {
    long count = 0;
    for (VertexRange range : declared) {
      count += range.count();
    }
    for (int word = 0; word < bits.length; word++) {
      count += Long.bitCount(bits[word]);
      for (long rest = declared.isEmpty() ? 0 : bits[word]; rest != 0; rest &= rest - 1) {
        count -= isIn(declared, 64L * word + Long.numberOfTrailingZeros(rest)) ? 1 : 0;
      }
    }
    for (long vertex : cells) {
      if (vertex != 0) {
        boolean isBit =
            vertex >>> 6 < bits.length && (bits[(int) (vertex >>> 6)] & (1L << vertex)) != 0;
        count += isBit || (!declared.isEmpty() && isIn(declared, vertex)) ? 0 : 1;
      }
    }
    return count;
  }

  private static boolean isIn(List<VertexRange> ranges, long vertex) {
    for (VertexRange range : ranges) {
      if (range.contains(vertex)) {
        return true;
      }
    }
    return false;
  }
}
