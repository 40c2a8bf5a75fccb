package io.sluice.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The one harness for probabilistic claims. Each threshold is the one that correct code would cross
 * with probability {@link #FALSE_ALARM}; the seeds are fixed, so a pass is repeatable.
 */
public final class Chance {
  public static final double FALSE_ALARM = 1e-4;

  private Chance() {}

  /** Returns the estimates for seeds 1 to {@code seeds}. */
  public static double[] trials(int seeds, LongToDoubleFunction estimate) {
    return LongStream.rangeClosed(1, seeds).mapToDouble(estimate).toArray();
  }

  /** Asserts that a guarantee fails for no more seeds than a failure rate of delta explains. */
  public static void assertHolds(String claim, double delta, int seeds, LongPredicate holds) {
    long failures = LongStream.rangeClosed(1, seeds).filter(holds.negate()).count();
    int allowed = BinomialDistribution.of(seeds, delta).inverseSurvivalProbability(FALSE_ALARM);
    assertThat(failures).as("%s: failures in %d seeds", claim, seeds).isLessThanOrEqualTo(allowed);
  }

  /** Asserts that an event happened as often as its probability says, neither more nor less. */
  public static void assertFrequency(String claim, long seen, int trials, double probability) {
    BinomialDistribution counts = BinomialDistribution.of(trials, probability);
    assertThat(seen)
        .as("%s: count in %d trials", claim, trials)
        .isBetween(
            (long) counts.inverseCumulativeProbability(FALSE_ALARM / 2),
            (long) counts.inverseSurvivalProbability(FALSE_ALARM / 2));
  }

  /**
   * Asserts that the mean agrees with the truth within its standard error, and that the test had
   * the power to notice: it fails if a relative bias of {@code detectable} could have passed.
   */
  public static void assertUnbiased(
      String claim, double[] estimates, double truth, double detectable) {
    int n = estimates.length;
    double mean = mean(estimates);
    double error = rootMeanSquare(estimates, mean) / Math.sqrt(n - 1.0);
    double margin = TDistribution.of(n - 1.0).inverseSurvivalProbability(FALSE_ALARM / 2) * error;
    assertThat(Math.abs(mean - truth))
        .as("%s: mean %s against %s", claim, mean, truth)
        .isLessThanOrEqualTo(margin + 1e-9 * Math.abs(truth));
    assertThat(margin / truth)
        .as("%s: the bias that could go unseen", claim)
        .isLessThan(detectable);
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  public static double relativeRmse(double[] estimates, double truth) {
    return rootMeanSquare(estimates, truth) / truth;
  }

  private static double rootMeanSquare(double[] values, double centre) {
    return Math.sqrt(mean(Arrays.stream(values).map(x -> (x - centre) * (x - centre)).toArray()));
  }
}
