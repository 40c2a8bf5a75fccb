package io.sluice.core.internal.math;

import java.util.function.DoubleUnaryOperator;

/** Inverts a rising function whose argument may span hundreds of orders of magnitude. */
public final class Bisection {
  private static final int STEPS = 48;

  private Bisection() {}

  /** Returns where {@code rising} reaches the target, between two positive ends. */
  public static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < STEPS; step++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
