package io.sluice.core.internal.math;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Sums of fractions that are taken in another order differ in their last bits. Those bits are no
 * part of an answer, which should not depend on how a pass was split.
 */
public final class Rounding {
  private static final int DIGITS = 11;

  private Rounding() {}

  /** Returns a sum without the digits that its order decides. A whole number stays as it is. */
  public static double settled(double sum) {
    return sum == Math.rint(sum) ? sum : toDigits(sum, DIGITS);
  }

  /** Rounds a finite number to this many significant digits. */
  public static double toDigits(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
