package io.sluice.core.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.testing.Workload;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
  @ParameterizedTest
  @CsvSource({"1, 2", "7, 2", "500, 2", "500, 100000"})
  void aSumIsAlwaysWithinEpsilon(int window, long amounts) {
    long[] values = new SplittableRandom(1).longs(6000, 0, amounts).toArray();
    Arrays.fill(values, 2000, 2700, 0);
    WindowSum sketch = WindowSum.withError(window, 0.1);
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      sketch.add(0, values[i]);
      sum += values[i] - (i < window ? 0 : values[i - window]);
      Estimate estimate = sketch.estimate();
      assertThat(estimate.contains((double) sum) && Math.abs(estimate.value() - sum) <= 0.1 * sum)
          .as("%s for %d", estimate, sum)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 50, 161, 1000})
  void countsAreAlwaysWithinEpsilonOfTheWindow(int window) {
    for (Workload load : Workload.shapes(4000)) {
      WindowFrequent sketch = WindowFrequent.withError(window, 0.05);
      for (int end = 1; end <= load.length(); end++) {
        sketch.add(load.items()[end - 1]);
        if (end % 97 == 0) {
          Workload recent = load.range(end - window, end);
          assertThat(Arrays.stream(load.range(0, end).distinct()))
              .allMatch(
                  item ->
                      sketch.estimate(item).contains((double) recent.count(item))
                          && Math.abs(sketch.estimate(item).value() - recent.count(item))
                              <= 0.05 * window);
          assertThat(sketch.mass()).isEqualTo(recent.length());
        }
      }
    }
  }

  @Test
  void distinctItemsLeaveWithTheWindow() {
    WindowDistinct sketch =
        Workload.uniform(5000, 4000, 1).into(WindowDistinct.withValues(10, 50, 1));
    assertThat(Workload.of(9, 8, 1, 2, 3, 1, 2, 3, 1, 2, 3).into(sketch).estimate())
        .isEqualTo(Estimate.exactly(4));
  }

  @Test
  void aWindowTakesFarLessMemoryThanItsItems() {
    int window = 500_000;
    Workload load = Workload.uniform(700_000, 10_000_000, 1);
    for (Sketch sketch :
        List.of(
            WindowSum.withError(window, 0.01),
            WindowFrequent.withError(window, 0.01),
            WindowDistinct.withError(window, 0.15, 0.05, 1),
            WindowSample.withSize(window, 100, 1))) {
      assertThat(load.into(sketch).memoryBytes())
          .as(sketch.toString())
          .isLessThan((long) Long.BYTES * window / 25);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3.5, 400})
  void decayedCountsAreWithinTheirBound(double halfLife) {
    for (Workload load : Workload.shapes(4000)) {
      Long2DoubleOpenHashMap exact = new Long2DoubleOpenHashMap();
      for (int i = 0; i < load.length(); i++) {
        exact.addTo(load.items()[i], Math.pow(0.5, (load.length() - 1 - i) / halfLife));
      }
      double mass = exact.values().doubleStream().sum();
      DecayedFrequent sketch = load.into(DecayedFrequent.withError(halfLife, 0.05));
      assertThat(sketch.mass()).isCloseTo(mass, within(1e-8));
      assertThat(load.into(DecayedSum.withHalfLife(halfLife)).estimate().value())
          .isCloseTo(mass, within(1e-8));
      assertThat(Arrays.stream(load.distinct()))
          .allMatch(
              item -> {
                Estimate estimate = sketch.estimate(item);
                double count = exact.get((long) item);
                return estimate.low() <= count + 1e-8
                    && count <= estimate.high() + 1e-8
                    && estimate.high() - estimate.low() <= 0.05 * mass;
              });
    }
  }
}
