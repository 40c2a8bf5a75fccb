package io.sluice.graph.internal.dynamic;

/** Arithmetic modulo the prime 2^61 − 1, on numbers from 0 to the prime less one. */
final class Residues {
  private static final long PRIME = (1L << 61) - 1;

  private Residues() {}

  static long of(int value) {
    return value < 0 ? value + PRIME : value;
  }

  static long add(long a, long b) {
    long over = a + b - PRIME;
    return over + ((over >> 63) & PRIME);
  }

  static long multiply(long a, long b) {
    long low = a * b;
    return add(low & PRIME, Math.multiplyHigh(a, b) << 3 | low >>> 61);
  }

  /** Divides by a number other than zero. */
  static long divide(long dividend, int divisor) {
    // Euclid's descent: with p = q·d + r, dividing by d is multiplying by −q and dividing by r.
    long quotient = divisor < 0 ? multiply(dividend, PRIME - 1) : dividend;
    for (long rest = Math.abs((long) divisor); rest > 1; rest = PRIME % rest) {
      quotient = multiply(quotient, PRIME - PRIME / rest);
    }
    return quotient;
  }
}
