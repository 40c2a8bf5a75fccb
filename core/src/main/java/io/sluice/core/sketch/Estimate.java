package io.sluice.core.sketch;

import java.io.Serializable;

/**
 * An answer and its bounds. The sketch that gives it says whether the bounds always hold, or hold
 * with probability 1 - δ.
 *
 * @param value the estimate
 * @param low the least that the truth can be
 * @param high the most that the truth can be
 */
public record Estimate(double value, double low, double high) implements Serializable {
  /** Returns an answer with no error. */
  public static Estimate exactly(double value) {
    return new Estimate(value, value, value);
  }

  /** Returns whether a number lies within the bounds. */
  public boolean contains(double number) {
    return low <= number && number <= high;
  }

  /** Returns whether the bounds meet. */
  public boolean isExact() {
    return low == high;
  }
}
