package io.sluice.graph.internal.input;

import io.sluice.core.internal.run.Buffer;
import io.sluice.graph.EdgeBatch;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The one implementation of {@link EdgeBatch}: keep it so, and the compiler turns every accessor
 * into an array read.
 */
public class EdgeBuffer extends Buffer implements EdgeBatch {
  private long[] ends = new long[32];
  private double[] weights = new double[0];
  private final BitSet deletions = new BitSet();
  private boolean weighted;
  private int size;

  /** Makes an empty buffer. */
  public EdgeBuffer() {}

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final long source(int i) {
    return ends[2 * i];
  }

  @Override
  public final long target(int i) {
    return ends[2 * i + 1];
  }

  @Override
  public final double weight(int i) {
    return weighted ? weights[i] : 1;
  }

  @Override
  public final boolean deleted(int i) {
    return deletions.get(i);
  }

  @Override
  public final boolean hasDeletions() {
    return !deletions.isEmpty();
  }

  /** Appends a record. */
  public final void add(long source, long target, double weight, boolean deleted) {
    if (2 * size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    ends[2 * size] = source;
    ends[2 * size + 1] = target;
    if (weighted || weight != 1) {
      if (weights.length <= size) {
        weights = Arrays.copyOf(weights, ends.length / 2);
      }
      if (!weighted) {
        Arrays.fill(weights, 0, size, 1);
        weighted = true;
      }
      weights[size] = weight;
    }
    if (deleted) {
      deletions.set(size);
    }
    size++;
  }

  @Override
  public void clear() {
    size = 0;
    weighted = false;
    deletions.clear();
  }

  @Override
  public int packedBound() {
    return 4 + 25 * size;
  }

  @Override
  public void pack(ByteBuffer out) {
    out.putInt(size);
    for (int i = 0; i < size; i++) {
      out.putLong(source(i))
          .putLong(target(i))
          .putDouble(weight(i))
          .put((byte) (deleted(i) ? 1 : 0));
    }
  }

  @Override
  public void unpack(ByteBuffer in) {
    for (int left = in.getInt(); left > 0; left--) {
      add(in.getLong(), in.getLong(), in.getDouble(), in.get() != 0);
    }
  }
}
