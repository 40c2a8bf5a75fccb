package io.sluice.graph.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.MoreObjects;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A number of triangles, and how far it can be trusted. */
public final class TriangleCount {
  private final double estimate;
  private final double low;
  private final double high;
  private final boolean exact;
  private final long samples;
  private final OptionalDouble transitivity;

  /** The part of the upper margin that allows for a bias, which no averaging shrinks. */
  private final double allowance;

  private TriangleCount(
      double estimate,
      double low,
      double high,
      boolean exact,
      long samples,
      OptionalDouble transitivity,
      double allowance) {
    this.estimate = estimate;
    this.low = low;
    this.high = high;
    this.exact = exact;
    this.samples = samples;
    this.transitivity = transitivity;
    this.allowance = allowance;
  }

  /** Returns the estimate. */
  public double estimate() {
    return estimate;
  }

  /** Returns the lower end of the confidence interval. */
  public double low() {
    return low;
  }

  /** Returns the upper end of the confidence interval. */
  public double high() {
    return high;
  }

  /** Returns whether the estimate is the true count. */
  public boolean exact() {
    return exact;
  }

  /** Returns the number of samples that it rests on. */
  public long samples() {
    return samples;
  }

  /** Returns the share of two-edge paths that are closed, where that came at no extra cost. */
  public OptionalDouble transitivity() {
    return transitivity;
  }

  /** Returns an estimate with its interval. */
  public static TriangleCount estimated(double estimate, double low, double high, long samples) {
    return new TriangleCount(estimate, low, high, false, samples, OptionalDouble.empty(), 0);
  }

  /** Returns a count that is known exactly. */
  public static TriangleCount exactly(long triangles, long samples) {
    double count = (double) triangles;
    return new TriangleCount(count, count, count, true, samples, OptionalDouble.empty(), 0);
  }

  /**
   * Returns the mean of independent counts of one graph. On each side their margins add as standard
   * errors do, but an allowance for bias keeps its size. The samples are those of the largest. An
   * exact count among them is the answer.
   */
  public static TriangleCount meanOf(List<TriangleCount> counts) {
    checkArgument(!counts.isEmpty(), "there must be a count");
    for (TriangleCount count : counts) {
      if (count.exact || counts.size() == 1) {
        return count;
      }
    }
    double mean = counts.stream().mapToDouble(TriangleCount::estimate).sum() / counts.size();
    double allowance = counts.stream().mapToDouble(count -> count.allowance).sum() / counts.size();
    boolean allHavePaths = counts.stream().allMatch(count -> count.transitivity.isPresent());
    return new TriangleCount(
        mean,
        Math.max(0, mean - marginOfMean(counts, count -> count.estimate - count.low)),
        mean
            + allowance
            + marginOfMean(counts, count -> count.high - count.allowance - count.estimate),
        false,
        counts.stream().mapToLong(TriangleCount::samples).max().orElseThrow(),
        allHavePaths
            ? counts.stream().mapToDouble(count -> count.transitivity.orElseThrow()).average()
            : OptionalDouble.empty(),
        allowance);
  }

  private static double marginOfMean(
      List<TriangleCount> counts, ToDoubleFunction<TriangleCount> margin) {
    return Math.sqrt(counts.stream().mapToDouble(margin).map(m -> m * m).sum()) / counts.size();
  }

  /** Returns this count with its upper end raised by what a bias may have cost it. */
  TriangleCount allowingFor(double shortfall) {
    return new TriangleCount(
        estimate, low, high + shortfall, exact, samples, transitivity, allowance + shortfall);
  }

  /** Returns this count with the transitivity of a graph that has this many two-edge paths. */
  TriangleCount withPaths(double paths) {
    double closed = paths > 0 ? Math.min(1, 3 * estimate / paths) : 0;
    return new TriangleCount(
        estimate, low, high, exact, samples, OptionalDouble.of(closed), allowance);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TriangleCount that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(estimate, low, high, exact, samples, transitivity, allowance);
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .add("estimate", estimate)
        .add("low", low)
        .add("high", high)
        .add("exact", exact)
        .add("samples", samples)
        .add("transitivity", transitivity)
        .toString();
  }
}
