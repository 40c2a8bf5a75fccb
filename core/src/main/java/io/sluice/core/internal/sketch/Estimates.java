package io.sluice.core.internal.sketch;

import io.sluice.core.sketch.Estimate;

/** Turns counts into estimates. */
public final class Estimates {
  private Estimates() {}

  /** Returns an answer in whole numbers. Beyond 2^53, its bounds are rounded outwards. */
  public static Estimate ofCounts(long value, long low, long high) {
    double from = (double) low;
    double to = (double) high;
    return new Estimate(
        (double) value,
        (long) from > low || from == 0x1p63 ? Math.nextDown(from) : from,
        (long) to < high ? Math.nextUp(to) : to);
  }
}
