package io.sluice.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sluice.core.hash.Hashes;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.ScalarSketch;
import io.sluice.core.testing.Chance;
import io.sluice.core.testing.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  @Test
  void samplingIsExactOnAShortStream() {
    Workload load = Workload.zipf(500, 50, 1);
    assertThat(load.into(SampledMoment.withSamples(3, 500, 1)).estimate())
        .isEqualTo(Estimate.exactly(load.moment(3)));
    assertThat(load.summedInto(SampledMoment.withSamples(3, 500, 1)).estimate())
        .isEqualTo(Estimate.exactly(load.moment(3)));
    assertThat(load.into(Entropy.withError(0.1, 0.05, 1)).estimate().value())
        .isCloseTo(load.entropy(), within(1e-9));
    assertThat(Workload.of(4, 4, 4).into(Entropy.withError(0.1, 0.05, 1)).estimate())
        .isEqualTo(Estimate.exactly(0));
    assertThat(load.into(Sum.create()).estimate()).isEqualTo(Estimate.exactly(500));
  }

  @Test
  void samplesSizedFromEpsilonSufficeOnTheWorstStreams() {
    // One item of count n^(1/k) among n others has the most variance, and half a flood has the most
    // for entropy.
    Workload spike =
        Workload.of(LongStream.range(0, 64_000).map(i -> Math.max(0, i / 1000 - 3)).toArray());
    Workload half = Workload.of(LongStream.range(0, 6000).map(i -> i % 2 * i).toArray());
    Chance.assertHolds(
        "F3",
        0.2,
        40,
        seed ->
            Math.abs(
                    spike
                                .summedInto(SampledMoment.withError(3, 64, 0.3, 0.2, seed))
                                .estimate()
                                .value()
                            / spike.moment(3)
                        - 1)
                <= 0.3);
    Chance.assertHolds(
        "entropy",
        0.2,
        40,
        seed ->
            Math.abs(
                    half.into(Entropy.withError(0.5, 0.2, seed)).estimate().value()
                        - half.entropy())
                <= 0.5);
  }

  @Test
  void boundsAllowForAHeavyItemThatNoSampleHit() {
    Workload load =
        Workload.of(LongStream.range(0, 20_000).map(i -> i % 200 == 0 ? 0 : i).toArray());
    double truth = load.moment(4);
    Chance.assertHolds(
        "F4",
        0.05,
        100,
        seed -> load.into(SampledMoment.withSamples(4, 50, seed)).estimate().high() >= truth);
  }

  @Test
  void linearSketchesFollowDeletionsAndRealAmounts() {
    List<ScalarSketch> sketches =
        List.of(
            Ams.withError(0.1, 0.01, 1),
            FastAms.withError(0.1, 0.01, 1),
            StableNorm.withError(2, 0.1, 0.01, 1));
    for (ScalarSketch sketch : sketches) {
      LongStream.range(0, 500).forEach(item -> sketch.add(item, 100));
      sketch.estimate();
      LongStream.range(0, 500).forEach(item -> sketch.add(item, -100));
      sketch.addReal("up", 1.5);
      sketch.addReal("down", -2);
      assertThat(Math.pow(sketch.estimate().value(), sketch instanceof SecondMoment ? 0.5 : 1))
          .isCloseTo(2.5, withinPercentage(10));
    }
  }

  @Test
  void whatDeletionsLeaveOfRoundingIsWithinTheBounds() {
    for (double p : new double[] {0.1, 1, 2}) {
      StableNorm sketch = StableNorm.withProjections(p, 51, 1);
      LongStream.range(0, 30_000).forEach(item -> sketch.add(item, 1));
      LongStream.range(0, 30_000).forEach(item -> sketch.add(item, -1));
      assertThat(sketch.estimate().contains(0)).isTrue();
      if (p >= 1) {
        assertThat(sketch.estimate()).matches(norm -> norm.value() == 0 && norm.high() < 1e-6);
      }
    }
  }

  @Test
  void theOrderOfRealAmountsDoesNotShow() {
    double[] amounts = new SplittableRandom(1).doubles(2000).toArray();
    FastAms forwards = FastAms.withSize(8, 1, 1);
    FastAms backwards = FastAms.withSize(8, 1, 1);
    for (int i = 0, last = amounts.length - 1; i <= last; i++) {
      forwards.addReal(i, amounts[i]);
      backwards.addReal(last - i, amounts[last - i]);
    }
    assertThat(forwards.estimate()).isEqualTo(backwards.estimate());
    assertThat(forwards.total()).isEqualTo(backwards.total());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.99, 1, 1.01, 1.7, 2})
  void stableVariatesHaveTheirCharacteristicFunction(double p) {
    StableVariates law = StableVariates.of(p);
    double[] draws = Chance.trials(100_000, seed -> law.draw(Hashes.of(1, seed)));
    Chance.assertUnbiased(
        "E cos X", Arrays.stream(draws).map(Math::cos).toArray(), Math.exp(-1), 0.03);
    Chance.assertFrequency(
        "the median",
        Arrays.stream(draws).filter(x -> Math.abs(x) <= law.median()).count(),
        draws.length,
        0.5);
  }

  @Test
  void stableVariatesKeepTheirFarTails() {
    StableVariates cauchy = StableVariates.of(1);
    long far =
        LongStream.range(0, 3_000_000)
            .filter(i -> Math.abs(cauchy.draw(Hashes.of(1, i))) > 20_000)
            .count();
    Chance.assertFrequency(
        "beyond the tables", far, 3_000_000, 1 - cauchy.probabilityWithin(20_000));
  }
}
