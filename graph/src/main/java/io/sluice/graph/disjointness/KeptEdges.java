package io.sluice.graph.disjointness;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The adjacency matrix of the edges kept from a simple graph on small ids, and the number of
 * triangles in which an arriving edge has closed two of them.
 */
final class KeptEdges implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long[] NONE = {};

  /** The byte that skips this many cells, with no edge at the end of them. */
  private static final int LONG_GAP = 255;

  private transient long[][] rows = {};
  private long triangles;

  long triangles() {
    return triangles;
  }

  void add(int source, int target, boolean keep) {
    long[] first = row(source);
    long[] second = row(target);
    for (int word = Math.min(first.length, second.length) - 1; word >= 0; word--) {
      triangles += Long.bitCount(first[word] & second[word]);
    }
    if (keep) {
      link(source, target);
      link(target, source);
    }
  }

  private long[] row(int vertex) {
    return vertex < rows.length && rows[vertex] != null ? rows[vertex] : NONE;
  }

  private void link(int from, int to) {
    if (from >= rows.length) {
      rows = Arrays.copyOf(rows, from + 1);
    }
    if (to / Long.SIZE >= row(from).length) {
      rows[from] = Arrays.copyOf(row(from), to / Long.SIZE + 1);
    }
    rows[from][to / Long.SIZE] |= 1L << to;
  }

  /**
   * Writes each edge once, as its gap from the one before in the matrix's lower triangle. Deflating
   * brings such gaps close to the matrix's entropy, and regular ones cost nothing.
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeInt(rows.length);
    long last = 0;
    for (int from = 0; from < rows.length; from++) {
      for (int to : BitSet.valueOf(row(from)).get(0, from).stream().toArray()) {
        long cell = (long) from * rows.length + to;
        for (; cell - last >= LONG_GAP; last += LONG_GAP) {
          out.write(LONG_GAP);
        }
        out.write((int) (cell - last));
        last = cell;
      }
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int vertices = in.readInt();
    rows = new long[vertices][];
    long cell = 0;
    for (int gap = in.read(); gap >= 0; gap = in.read()) {
      cell += gap;
      if (gap != LONG_GAP) {
        link((int) (cell / vertices), (int) (cell % vertices));
        link((int) (cell % vertices), (int) (cell / vertices));
      }
    }
  }
}
