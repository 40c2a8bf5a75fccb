package io.sluice.core.hash;

import java.io.Serializable;

/**
 * A member of a strongly 2-universal family from 64 bits to 32: over the choice of the member, the
 * values at any two keys are independent and uniform. This is Dietzfelbinger's multiply-shift
 * scheme in Thorup's pair-multiply form, which takes one multiplication.
 */
public final class PairwiseHash implements Serializable {
  private static final long serialVersionUID = 1;

  private final long a;
  private final long b;
  private final long c;

  private PairwiseHash(long seed) {
    a = Hashes.of(seed, 0);
    b = Hashes.of(seed, 1);
    c = Hashes.of(seed, 2);
  }

  /** Returns the member that a seed selects. */
  public static PairwiseHash of(long seed) {
    return new PairwiseHash(seed);
  }

  /** Returns a value from 0 to 2^32 - 1. */
  public long hash(long key) {
    return ((a + (key >>> 32)) * (b + (key & 0xffffffffL)) + c) >>> 32;
  }

  /** Returns a value from 0 to {@code buckets - 1}. */
  public int bucket(long key, int buckets) {
    return (int) ((hash(key) * buckets) >>> 32);
  }
}
