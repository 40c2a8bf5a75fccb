package io.sluice.core.internal.sketch;

import io.sluice.core.hash.Hashes;
import io.sluice.core.internal.math.Bisection;
import io.sluice.core.internal.math.Sizes;
import io.sluice.core.sketch.Estimate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Intervals around estimates of a number of distinct items. */
public final class DistinctBounds {
  private DistinctBounds() {}

  /** Returns the bounds of an estimate whose logarithm is normal with this standard error. */
  public static Estimate logNormal(double estimate, double error, double delta) {
    double factor = Math.exp(Sizes.deviations(delta) * error);
    return whole(estimate, estimate / factor, estimate * factor);
  }

  /** Returns the k for which k minimum values give an (ε, δ) estimate. */
  public static int minimaFor(double epsilon, double delta) {
    return Sizes.logNormal(1, epsilon, delta) + 2;
  }

  /**
   * Estimates n from the k-th smallest of n hashes. That hash in (0, 1) is Beta(k, n - k + 1), and
   * the bounds are the n that put it in either tail.
   */
  public static Estimate fromMinimum(int k, long hash, double delta) {
    double unit = Math.min(Hashes.unit(hash ^ Long.MIN_VALUE) + 0x1p-54, Math.nextDown(1.0));
    double estimate = k == 1 ? 1 / unit - 1 : (k - 1) / unit;
    DoubleUnaryOperator below = n -> BetaDistribution.of(k, n - k + 1).cumulativeProbability(unit);
    return whole(
        Math.max(k, estimate),
        Bisection.solve(below, delta / 2, k, 0x1p64),
        Bisection.solve(below, 1 - delta / 2, k, 0x1p64));
  }

  /** Rounds the estimate, and its bounds outwards. */
  public static Estimate whole(double estimate, double low, double high) {
    double value = Math.rint(estimate);
    return new Estimate(value, Math.min(value, Math.floor(low)), Math.max(value, Math.ceil(high)));
  }
}
