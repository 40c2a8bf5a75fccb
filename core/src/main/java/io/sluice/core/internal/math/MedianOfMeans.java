package io.sluice.core.internal.math;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The median of several groups' means, and the sizes that it needs. By Chebyshev's inequality the
 * mean of s estimators of relative variance v is off by more than ε with probability at most q =
 * v/(sε²). The median is off only if most groups are, which is a binomial tail in q.
 */
public final class MedianOfMeans {
  private MedianOfMeans() {}

  /** Returns the odd number of groups that needs the fewest estimators in all: O(log(1/δ)). */
  public static int groups(double delta) {
    Checks.fraction("delta", delta);
    int groups = 1;
    while ((groups + 2) / groupFailure(groups + 2, delta) < groups / groupFailure(groups, delta)) {
      groups += 2;
    }
    return groups;
  }

  /** Returns the size of each of the {@link #groups} for an (ε, δ) estimate. */
  public static int groupSize(double variance, double epsilon, double delta) {
    Checks.fraction("epsilon", epsilon);
    return Checks.size(
        "counters", variance / (groupFailure(groups(delta), delta) * epsilon * epsilon));
  }

  /** Returns the ε that these sizes guarantee with probability 1 - δ. */
  public static double error(double variance, int groupSize, int groups, double delta) {
    return Math.sqrt(
        variance / (groupFailure(groups, Checks.fraction("delta", delta)) * groupSize));
  }

  /** Returns the median of the groups' means, which it sorts. */
  public static double median(double[] means) {
    Arrays.sort(means);
    return (means[(means.length - 1) / 2] + means[means.length / 2]) / 2;
  }

  /** Returns the q for which half the groups or more fail with probability δ. */
  private static double groupFailure(int groups, double delta) {
    int half = (groups + 1) / 2;
    return groups == 1
        ? delta
        : BetaDistribution.of(half, groups - half + 1).inverseCumulativeProbability(delta);
  }
}
