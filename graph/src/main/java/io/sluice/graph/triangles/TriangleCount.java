package io.sluice.graph.triangles;

import java.util.OptionalDouble;

/**
 * A number of triangles, and how far it can be trusted.
 *
 * @param estimate the estimate
 * @param low the lower end of the confidence interval
 * @param high its upper end
 * @param exact whether the estimate is the true count
 * @param samples the number of samples that it rests on
 * @param transitivity the share of two-edge paths that are closed, where that came at no extra cost
 */
public record TriangleCount(
    double estimate,
    double low,
    double high,
    boolean exact,
    long samples,
    OptionalDouble transitivity) {

  /** Returns an estimate with its interval. */
  public static TriangleCount estimated(double estimate, double low, double high, long samples) {
    return new TriangleCount(estimate, low, high, false, samples, OptionalDouble.empty());
  }

  /** Returns a count that is known exactly. */
  public static TriangleCount exactly(long triangles, long samples) {
    double count = (double) triangles;
    return new TriangleCount(count, count, count, true, samples, OptionalDouble.empty());
  }

  /** Returns this count with the transitivity of a graph that has this many two-edge paths. */
  public TriangleCount withPaths(double paths) {
    double closed = paths > 0 ? Math.min(1, 3 * estimate / paths) : 0;
    return new TriangleCount(estimate, low, high, exact, samples, OptionalDouble.of(closed));
  }
}
