package io.sluice.graph.internal.matching;

/** Arithmetic that errs in a known direction, and not at all when the result is representable. */
public final class Rounding {
  private Rounding() {}

  /** Returns the least double that is at least {@code a + b}. */
  public static double addUp(double a, double b) {
    double sum = a + b;
    return lost(a, b, sum) > 0 ? Math.nextUp(sum) : sum;
  }

  /** Returns the greatest double that is at most {@code a + b}. */
  public static double addDown(double a, double b) {
    return -addUp(-a, -b);
  }

  /** Returns the least double that is at least half of {@code a}. */
  public static double halfUp(double a) {
    double half = a / 2;
    return half + half < a ? Math.nextUp(half) : half;
  }

  /** Returns a double that is at least {@code a} times a whole number. */
  public static double timesUp(double a, int count) {
    double product = a * count;
    return Math.fma(a, count, -product) > 0 ? Math.nextUp(product) : product;
  }

  /** Returns exactly what rounding took from {@code a + b} to give {@code sum} (Knuth's TwoSum). */
  static double lost(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }
}
