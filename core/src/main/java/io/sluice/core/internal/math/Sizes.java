package io.sluice.core.internal.math;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** How many samples an estimator needs when its error is close to normal. */
public final class Sizes {
  /** The δ of a sketch that was built from a size. */
  public static final double DEFAULT_DELTA = 0.05;

  private Sizes() {}

  /** Returns the number of standard errors that a normal error exceeds with probability δ. */
  public static double deviations(double delta) {
    return NormalDistribution.of(0, 1)
        .inverseSurvivalProbability(Checks.fraction("delta", delta) / 2);
  }

  /** Returns the n at which a standard error of {@code spread}/√n gives an (ε, δ) estimate. */
  public static int normal(double spread, double epsilon, double delta) {
    double root = deviations(delta) * spread / Checks.fraction("epsilon", epsilon);
    return Checks.size("samples", root * root);
  }

  /** Returns the n for a relative error of ε when it is the logarithm whose error is normal. */
  public static int logNormal(double spread, double epsilon, double delta) {
    return normal(spread, Math.log1p(Checks.fraction("epsilon", epsilon)), delta);
  }

  /** Returns the n at which a mean of values in [0, 1] is an (ε, δ) estimate, by Hoeffding. */
  public static int hoeffding(double epsilon, double delta) {
    Checks.fraction("epsilon", epsilon);
    return Checks.size(
        "samples", Math.log(2 / Checks.fraction("delta", delta)) / (2 * epsilon * epsilon));
  }
}
