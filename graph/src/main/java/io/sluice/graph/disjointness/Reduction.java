package io.sluice.graph.disjointness;

import java.util.BitSet;

/**
 * The edges that each player streams. For matrices of size n, u_i is vertex i, v_i is n + i, and
 * w_j is 2n + j, so that a cell set in both matrices makes the triangle u_i, v_i, w_j.
 */
final class Reduction {
  /** Takes edges. */
  interface Sink {
    void edge(int source, int target);
  }

  /** Edges in a fixed order. */
  interface Edges {
    void sendTo(Sink sink);
  }

  private Reduction() {}

  /** Returns (u_i, v_i) for each i, then (u_i, w_j) for each cell that is set. */
  static Edges ofAlice(BitMatrix matrix) {
    return sink -> {
      for (int i = 0; i < matrix.size(); i++) {
        sink.edge(i, matrix.size() + i);
      }
      sendCells(matrix, 0, sink);
    };
  }

  /** Returns (v_i, w_j) for each cell that is set. */
  static Edges ofBob(BitMatrix matrix) {
    return sink -> sendCells(matrix, matrix.size(), sink);
  }

  private static void sendCells(BitMatrix matrix, int firstRowVertex, Sink sink) {
    int size = matrix.size();
    BitSet bits = matrix.bits();
    for (int cell = bits.nextSetBit(0); cell >= 0; cell = bits.nextSetBit(cell + 1)) {
      sink.edge(firstRowVertex + cell / size, 2 * size + cell % size);
    }
  }

  /** Names a vertex as the textbook does, counting from 1. */
  static String name(int size, long vertex) {
    return "uvw".charAt((int) (vertex / size)) + Long.toString(vertex % size + 1);
  }
}
