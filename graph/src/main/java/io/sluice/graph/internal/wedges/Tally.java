package io.sluice.graph.internal.wedges;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An estimate made of weighted hits, and its confidence interval.
 *
 * <p>The interval is that of a gamma distribution with the estimate's mean and variance plus half a
 * hit, as for a weighted Poisson count (after Fay and Feuer, 1997). With many hits it is the normal
 * interval. With few it leans upwards, and with none it still reaches the count that would go
 * unseen with probability δ / 2.
 *
 * @param value the estimate
 * @param variance an estimate of its variance
 * @param weight what a hit that was missed would have added, or 0 if none can have been
 */
public record Tally(double value, double variance, double weight) {
  /** Returns the lower end of the interval of confidence 1 − {@code delta}. */
  public double low(double delta) {
    return Math.min(value, quantile(-deviations(delta)));
  }

  /** Returns the upper end of the interval of confidence 1 − {@code delta}. */
  public double high(double delta) {
    return Math.max(quantile(deviations(delta)), value - weight * StrictMath.log(delta / 2));
  }

  /** The Wilson–Hilferty approximation, at {@code z} normal deviations. */
  private double quantile(double z) {
    double mean = value + weight / 2;
    if (mean == 0) {
      return 0;
    }
    double ninth = (variance + weight * weight / 2) / (9 * mean * mean);
    double root = Math.max(0, 1 - ninth + z * Math.sqrt(ninth));
    return mean * root * root * root;
  }

  private static double deviations(double delta) {
    return NormalDistribution.of(0, 1).inverseSurvivalProbability(delta / 2);
  }
}
