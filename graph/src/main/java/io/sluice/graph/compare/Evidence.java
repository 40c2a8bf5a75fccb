package io.sluice.graph.compare;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Tests of an estimator's claims. Neither assumes that estimates are normal, since one from few
 * hits is far from it. Each raises a false alarm with at most half of {@link
 * Comparison#FALSE_ALARM}.
 */
final class Evidence {
  /** A 95% interval promises about 95%, so it is held to 90%. */
  private static final double MISS_RATE = 0.1;

  private static final double LEVEL = Comparison.FALSE_ALARM / 2;
  private static final double[] STAKES = {0.125, 0.25, 0.5, 1};

  private Evidence() {}

  /** The exact binomial test of how often the intervals missed. */
  static Optional<String> againstCoverage(List<Trial> trials, double exact) {
    int misses = (int) trials.stream().filter(trial -> !trial.covers(exact)).count();
    return BinomialDistribution.of(trials.size(), MISS_RATE).survivalProbability(misses - 1) > LEVEL
        ? Optional.empty()
        : Optional.of(
            "its 95% interval missed the exact count in "
                + misses
                + " of "
                + trials.size()
                + " trials");
  }

  /**
   * A betting test for estimates that are never negative. If their mean is the exact answer,
   * staking a fixed share of one's wealth on each is a fair game, so by Markov's inequality the
   * wealth seldom grows large. No such test can show a bias downwards: a rare huge estimate might
   * make up for it.
   */
  static Optional<String> againstUnbiasedness(List<Trial> trials, double exact) {
    if (trials.stream().anyMatch(trial -> trial.value() < 0)) {
      return Optional.empty();
    }
    double wealth = 0;
    for (double stake : STAKES) {
      double growth = 0;
      for (Trial trial : trials) {
        growth += trial.value() == exact ? 0 : Math.log1p(stake * (trial.value() / exact - 1));
      }
      wealth += Math.exp(growth) / STAKES.length;
    }
    return wealth >= 1 / LEVEL
        ? Optional.of("its estimates are too high, too often, to be unbiased")
        : Optional.empty();
  }
}
