package io.sluice.core.distinct;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.internal.sketch.DistinctBounds;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.ScalarSketch;
import io.sluice.core.testing.Chance;
import io.sluice.core.testing.Workload;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistinctTest {
  static Stream<LongFunction<ScalarSketch>> sketches() {
    return Stream.of(
        seed -> UltraLogLogSketch.withError(0.1, 0.05, seed),
        seed -> MinimumValues.withError(0.1, 0.05, seed),
        seed -> FlajoletMartin.withError(0.1, 0.05, seed));
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void boundsHoldFromNoItemsToMany(LongFunction<ScalarSketch> sketch) {
    for (int n : new int[] {0, 1, 2, 9, 30, 200, 600, 20_000}) {
      Workload load = Workload.of(LongStream.range(0, n).toArray());
      Chance.assertHolds(
          n + " items", 0.05, 100, seed -> load.into(sketch.apply(seed)).estimate().contains(n));
    }
  }

  @ParameterizedTest
  @MethodSource("sketches")
  void aMergeIsTheUnionAndAnAmountOfZeroIsNothing(LongFunction<ScalarSketch> sketch) {
    Workload load = Workload.uniform(9000, 5000, 1);
    ScalarSketch merged = load.range(0, 6000).into(sketch.apply(1));
    merged.merge(load.range(3000, 9000).into(sketch.apply(1)));
    LongStream.range(-5000, 0).forEach(item -> merged.add(item, 0));
    assertThat(merged.estimate()).isEqualTo(load.into(sketch.apply(1)).estimate());
  }

  @Test
  void minimumValuesAreExactBelowK() {
    assertThat(Workload.of(5, 6, 5, 7).into(MinimumValues.withValues(4, 1)).estimate())
        .isEqualTo(Estimate.exactly(3));
  }

  @Test
  void theMinimumValuesIntervalIsNoWiderThanEpsilonWhenFewItemsAreLeftOut() {
    MinimumValues sketch = MinimumValues.withError(0.05, 0.01, 1);
    for (int items = 1; items <= 20_000; items++) {
      sketch.add(items);
      if (items % 4000 == 0) {
        Estimate estimate = sketch.estimate();
        assertThat(estimate.high() - estimate.low()).isLessThan(2 * 0.05 * estimate.value());
      }
    }
  }

  @Test
  void theMinimumValuesIntervalHoldsItsEstimateAtAnyScale() {
    for (int k : new int[] {1, 2, 3000, 5_000_000}) {
      for (int bits = 12; bits < 64; bits += 3) {
        Estimate estimate = DistinctBounds.fromMinimum(k, Long.MIN_VALUE + (1L << bits), 0.01);
        assertThat(estimate.low()).isBetween((double) k, estimate.value());
        assertThat(estimate.high()).isBetween(estimate.value(), 12 * estimate.value());
      }
    }
  }
}
