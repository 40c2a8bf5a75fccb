package io.sluice.graph.compare;

/**
 * One run of an algorithm.
 *
 * @param seed its seed
 * @param value its answer: triangles, a matching's weight, or components
 * @param low the least that it said the exact answer is
 * @param high the most that it said the exact answer is
 * @param passes its passes over the stream
 * @param memoryBytes the peak size of its state
 * @param seconds how long it took
 */
public record Trial(
    long seed,
    double value,
    double low,
    double high,
    int passes,
    long memoryBytes,
    double seconds) {
  /** Sums of weights that are this close, relatively, differ by rounding alone. */
  static final double ROUNDING = 1e-12;

  boolean covers(double exact) {
    return low <= exact * (1 + ROUNDING) && exact * (1 - ROUNDING) <= high;
  }
}
