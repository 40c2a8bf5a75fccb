package io.sluice.graph.internal.wedges;

import com.dynatrace.hash4j.distinctcount.UltraLogLog;
import io.sluice.core.hash.Hashes;
import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import java.io.Serializable;
import java.util.Arrays;

/** The first pass: counts each vertex's records, and estimates the number of distinct edges. */
public final class CountDegrees implements MergeablePass<EdgeBatch, CountDegrees.Counts> {
  /** The least precision of the edge estimate, at which its standard error is 1.7%. */
  public static final int MIN_PRECISION = 11;

  private static final long serialVersionUID = 1;

  private final int precision;
  private final long seed;

  /** Makes the pass, with 2^{@code precision} bytes for the edge estimate. */
  public CountDegrees(int precision, long seed) {
    this.precision = precision;
    this.seed = seed;
  }

  @Override
  public Counts start() {
    return new Counts(UltraLogLog.create(precision).getState());
  }

  @Override
  public void fold(Counts counts, EdgeBatch batch) {
    counts.slots = counts.index.add(batch, counts.slots);
    counts.makeRoom();
    counts.records += count(counts.slots, batch.size(), counts.degrees);
    UltraLogLog distinct = UltraLogLog.wrap(counts.distinct);
    for (int i = 0; i < batch.size(); i++) {
      if (batch.source(i) != batch.target(i)) {
        distinct.add(Hashes.unordered(seed, batch.source(i), batch.target(i)));
      }
    }
  }

  private static int count(int[] slots, int size, int[] degrees) {
    int records = 0;
    for (int i = 0; i < size; i++) {
      int u = slots[2 * i];
      int v = slots[2 * i + 1];
      if (u != v) {
        degrees[u]++;
        degrees[v]++;
        records++;
      }
    }
    return records;
  }

  @Override
  public Counts merge(Counts left, Counts right) {
    int[] slots = left.index.addAll(right.index);
    left.makeRoom();
    for (int slot = 0; slot < slots.length; slot++) {
      left.degrees[slots[slot]] += right.degrees[slot];
    }
    left.records += right.records;
    UltraLogLog.wrap(left.distinct).add(UltraLogLog.wrap(right.distinct));
    return left;
  }

  /** The pass's state. */
  public static final class Counts implements Serializable {
    private static final long serialVersionUID = 1;

    private final VertexIndex index = new VertexIndex();
    private final byte[] distinct;
    private int[] degrees = new int[0];
    private int[] slots = new int[0];
    private long records;

    private Counts(byte[] distinct) {
      this.distinct = distinct;
    }

    private void makeRoom() {
      if (degrees.length < index.size()) {
        degrees = Arrays.copyOf(degrees, index.size() + index.size() / 4);
      }
    }

    /** Ranks the vertices by a counting sort, which treats degrees above n as equal. */
    public Ranking rank() {
      int n = index.size();
      int[] starts = new int[n + 2];
      for (int slot = 0; slot < n; slot++) {
        starts[bucket(slot, n) + 1]++;
      }
      for (int bucket = 0; bucket <= n; bucket++) {
        starts[bucket + 1] += starts[bucket];
      }
      int[] order = new int[n];
      int[] ranked = new int[n];
      for (int slot : index.slotsInOrder()) {
        int rank = starts[bucket(slot, n)]++;
        order[rank] = slot;
        ranked[rank] = degree(slot);
      }
      UltraLogLog edges = UltraLogLog.wrap(distinct);
      return new Ranking(
          index.reordered(order), ranked, records, edges.getDistinctCountEstimate(), edges.getP());
    }

    private int bucket(int slot, int n) {
      return n - Math.min(n, degree(slot));
    }

    /** Degrees only steer the sampling, so one that overflowed need only be large. */
    private int degree(int slot) {
      return degrees[slot] < 0 ? Integer.MAX_VALUE : degrees[slot];
    }
  }
}
