package io.sluice.core.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MedianOfMeansTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.05, 1e-3, 1e-9, 1e-100})
  void sizesMeetTheBinomialTailAndGrowWithTheLogarithm(double delta) {
    int groups = MedianOfMeans.groups(delta);
    int size = MedianOfMeans.groupSize(2, 0.1, delta);
    assertThat(BinomialDistribution.of(groups, 2 / (size * 0.01)).survivalProbability(groups / 2))
        .isLessThanOrEqualTo(delta * 1.000001);
    assertThat(MedianOfMeans.error(2, size, groups, delta)).isBetween(0.099, 0.1000001);
    assertThat((double) groups * size).isLessThan(20 * 200 * Math.log(2 / delta));
  }
}
