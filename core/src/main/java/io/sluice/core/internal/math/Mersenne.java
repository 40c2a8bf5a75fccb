package io.sluice.core.internal.math;

/** Arithmetic modulo the prime 2^61 - 1, on residues from 0 to {@code PRIME - 1}. */
public final class Mersenne {
  /** The modulus. */
  public static final long PRIME = (1L << 61) - 1;

  private Mersenne() {}

  /** Returns the residue of any number. */
  public static long of(long value) {
    return Math.floorMod(value, PRIME);
  }

  /** Returns a + b. */
  public static long add(long a, long b) {
    long sum = a + b - PRIME;
    return sum + ((sum >> 63) & PRIME);
  }

  /** Returns a * b. */
  public static long multiply(long a, long b) {
    long low = a * b;
    return add(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }

  /** Returns 1 / a, or 0 for 0, by Fermat's little theorem. */
  public static long inverse(long a) {
    long result = 1;
    long square = a;
    for (long exponent = PRIME - 2; exponent > 0; exponent >>= 1) {
      if ((exponent & 1) == 1) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }
}
