package io.sluice.graph.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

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

  /**
   * Returns the mean of independent counts of one graph. On each side their margins add as standard
   * errors do, and the samples are those of the largest. An exact count among them is the answer.
   */
  public static TriangleCount meanOf(List<TriangleCount> counts) {
    checkArgument(!counts.isEmpty(), "there must be a count");
    for (TriangleCount count : counts) {
      if (count.exact || counts.size() == 1) {
        return count;
      }
    }
    double mean = counts.stream().mapToDouble(TriangleCount::estimate).sum() / counts.size();
    boolean allHavePaths = counts.stream().allMatch(count -> count.transitivity.isPresent());
    return new TriangleCount(
        mean,
        Math.max(0, mean - marginOfMean(counts, count -> count.estimate - count.low)),
        mean + marginOfMean(counts, count -> count.high - count.estimate),
        false,
        counts.stream().mapToLong(TriangleCount::samples).max().orElseThrow(),
        allHavePaths
            ? counts.stream().mapToDouble(count -> count.transitivity.orElseThrow()).average()
            : OptionalDouble.empty());
  }

  private static double marginOfMean(
      List<TriangleCount> counts, ToDoubleFunction<TriangleCount> margin) {
    return Math.sqrt(counts.stream().mapToDouble(margin).map(m -> m * m).sum()) / counts.size();
  }

  /** Returns this count with the transitivity of a graph that has this many two-edge paths. */
  public TriangleCount withPaths(double paths) {
    double closed = paths > 0 ? Math.min(1, 3 * estimate / paths) : 0;
    return new TriangleCount(estimate, low, high, exact, samples, OptionalDouble.of(closed));
  }
}
