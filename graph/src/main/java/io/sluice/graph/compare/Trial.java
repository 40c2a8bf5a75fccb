package io.sluice.graph.compare;

import com.google.common.base.MoreObjects;

/** One run of an algorithm. */
public final class Trial {

  /** Sums of weights that are this close, relatively, differ by rounding alone. */
  static final double ROUNDING = 1e-12;

  private final long seed;
  private final double value;
  private final double low;
  private final double high;
  private final int passes;
  private final long memoryBytes;
  private final double seconds;

  Trial(
      long seed,
      double value,
      double low,
      double high,
      int passes,
      long memoryBytes,
      double seconds) {
    this.seed = seed;
    this.value = value;
    this.low = low;
    this.high = high;
    this.passes = passes;
    this.memoryBytes = memoryBytes;
    this.seconds = seconds;
  }

  /** Returns its seed. */
  public long seed() {
    return seed;
  }

  /** Returns its answer: triangles, a matching's weight, or components. */
  public double value() {
    return value;
  }

  /** Returns the least that it said the exact answer is. */
  public double low() {
    return low;
  }

  /** Returns the most that it said the exact answer is. */
  public double high() {
    return high;
  }

  /** Returns its passes over the stream. */
  public int passes() {
    return passes;
  }

  /** Returns the peak size of its state. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** Returns how long it took. */
  public double seconds() {
    return seconds;
  }

  boolean covers(double exact) {
    return low <= exact * (1 + ROUNDING) && exact * (1 - ROUNDING) <= high;
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .add("seed", seed)
        .add("value", value)
        .add("low", low)
        .add("high", high)
        .add("passes", passes)
        .add("memoryBytes", memoryBytes)
        .add("seconds", seconds)
        .toString();
  }
}
