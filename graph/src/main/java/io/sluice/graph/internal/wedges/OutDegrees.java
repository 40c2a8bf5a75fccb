package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;
import java.io.Serializable;

/**
 * Each centre's out-records, counted exactly. Where edges repeat, a 64-bit linear counter for each
 * centre also tells roughly how many of them are distinct.
 */
final class OutDegrees implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to this many records an edge, the counts stand in for the distinct counts. */
  private static final double FEW_REPEATS = 1.05;

  /** Edges are thinned so that at most about this many reach a linear counter. */
  private static final int LOAD = 128;

  /** The factor within which a linear counter is trusted. */
  private static final double SLACK = 1.2;

  private final int[] records;
  private final long[] seen;

  OutDegrees(Ranking ranking) {
    records = new int[ranking.vertices()];
    seen = new long[ranking.repeats() > FEW_REPEATS ? ranking.vertices() : 0];
  }

  /** Counts the first {@code count} of some packed records. */
  void addAll(Ranking ranking, long[] edges, int count, long seed) {
    for (int i = 0; i < count; i++) {
      int centre = HeldEdges.centreOf(edges[i]);
      records[centre] = Math.incrementExact(records[centre]);
    }
    for (int i = 0; seen.length > 0 && i < count; i++) {
      int centre = HeldEdges.centreOf(edges[i]);
      // The hash's upper half decides whether the edge is held; this half is independent of that.
      int bits = (int) Hashes.of(seed, edges[i]);
      if ((long) (bits >>> 6) * ranking.outBound(centre) < (long) LOAD << 26) {
        seen[centre] |= 1L << (bits & 63);
      }
    }
  }

  void addAll(OutDegrees other) {
    for (int rank = 0; rank < records.length; rank++) {
      records[rank] = Math.addExact(records[rank], other.records[rank]);
    }
    for (int rank = 0; rank < seen.length; rank++) {
      seen[rank] |= other.seen[rank];
    }
  }

  int records(int centre) {
    return records[centre];
  }

  /** Estimates each centre's distinct out-edges: at least 2 wherever there may be two. */
  float[] distinct(Ranking ranking) {
    float[] distinct = new float[records.length];
    double repeats = ranking.repeats();
    for (int rank = 0; rank < distinct.length; rank++) {
      double estimate = records[rank];
      if (seen.length > 0) {
        double thinning = Math.max(1, (double) ranking.outBound(rank) / LOAD);
        double empty = Math.max(0.5, Long.bitCount(~seen[rank]));
        double counted = thinning * Math.max(0.5, Long.SIZE * StrictMath.log(Long.SIZE / empty));
        estimate = Math.max(counted / SLACK, Math.min(counted * SLACK, estimate / repeats));
      }
      distinct[rank] = (float) Math.min(Math.min(records[rank], rank), Math.max(2, estimate));
    }
    return distinct;
  }
}
