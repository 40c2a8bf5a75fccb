package io.sluice.core.hash;

import io.sluice.core.internal.math.Mersenne;
import java.io.Serializable;

/**
 * A member of a 4-wise independent family: a random cubic modulo the prime 2^61 - 1 (Wegman and
 * Carter, 1981). A key is first folded into the field, where two keys meet with probability 2^-61.
 */
public final class FourWiseHash implements Serializable {
  private static final long serialVersionUID = 1;

  private final long fold;
  private final long a;
  private final long b;
  private final long c;
  private final long d;

  private FourWiseHash(long seed) {
    fold = Mersenne.of(Hashes.of(seed, 0));
    a = Mersenne.of(Hashes.of(seed, 1));
    b = Mersenne.of(Hashes.of(seed, 2));
    c = Mersenne.of(Hashes.of(seed, 3));
    d = Mersenne.of(Hashes.of(seed, 4));
  }

  /** Returns the member that a seed selects. */
  public static FourWiseHash of(long seed) {
    return new FourWiseHash(seed);
  }

  /** Returns a value from 0 to 2^61 - 2. */
  public long hash(long key) {
    long x = Mersenne.add(Mersenne.multiply(fold, key >>> 32), key & 0xffffffffL);
    long value = Mersenne.add(Mersenne.multiply(a, x), b);
    value = Mersenne.add(Mersenne.multiply(value, x), c);
    return Mersenne.add(Mersenne.multiply(value, x), d);
  }
}
