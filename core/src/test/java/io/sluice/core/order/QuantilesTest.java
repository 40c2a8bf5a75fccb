package io.sluice.core.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.SluiceException;
import io.sluice.core.item.ItemStream;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.testing.Chance;
import io.sluice.core.testing.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  private static final List<Double> SHARES = List.of(0.0, 0.01, 0.5, 0.9, 1.0);

  @Test
  void aShortStreamIsExact() {
    Quantiles sketch = Quantiles.withError(0.01, 0.05, 1);
    assertThat(sketch.quantile(0.5).value()).isNaN();
    sketch.add(4);
    sketch.add("-1.5");
    sketch.addValue(0.25, 2);
    assertThat(sketch.summary()).isEqualTo(new Summary(4, 3, -1.5, 4));
    assertThat(sketch.quantile(0.25)).isEqualTo(Estimate.exactly(-1.5));
    assertThat(sketch.quantile(0.75)).isEqualTo(Estimate.exactly(0.25));
    assertThat(sketch.rank(1)).isEqualTo(Estimate.exactly(3));
    assertThatThrownBy(() -> sketch.add("whale")).hasMessage("'whale' is not a number");
    assertThatThrownBy(() -> sketch.addValue(Double.NaN, 1)).isInstanceOf(SluiceException.class);
  }

  @Test
  void theRankBoundSurvivesSortedInputAmountsAndMerges() {
    Chance.assertHolds(
        "the median's bounds",
        0.05,
        60,
        seed -> {
          List<Quantiles> parts =
              Stream.generate(() -> Quantiles.withError(0.02, 0.05, seed)).limit(8).toList();
          for (int value = 0; value < 30_000; value++) {
            parts.get(value % 8).add(value, 1 + value % 3 * 5);
          }
          Quantiles all = parts.get(0);
          parts.stream().skip(1).forEach(all::merge);
          assertThat((double) all.rankError()).isPositive().isLessThan(0.02 * all.total());
          return all.quantile(0.5).contains(14_999)
              && Math.abs(all.quantile(0.5).value() - 15_000) < 0.02 * 30_000;
        });
  }

  @Test
  void exactQuantilesTakeFewPassesAndLittleMemory() {
    for (Workload load : Workload.shapes(100_000)) {
      long[] sorted = Arrays.stream(load.items()).sorted().toArray();
      try (ItemStream items = load.stream(2)) {
        assertThat(ExactQuantiles.of(items, SHARES, 200, 1).values())
            .isEqualTo(
                SHARES.stream()
                    .map(q -> (double) sorted[(int) Math.max(0, Math.round(q * sorted.length) - 1)])
                    .toList());
        assertThat(items.usage().passes()).isBetween(2, 5);
        assertThat(items.usage().memoryBytes()).isLessThan(100_000);
      }
    }
  }

  @Test
  void theMedianIsExactEvenWhenABracketMisses() {
    Workload load = Workload.uniform(700, 1_000_000, 1);
    double median = (double) Arrays.stream(load.items()).sorted().toArray()[349];
    try (ItemStream items = load.stream(1)) {
      for (long seed = 0; seed < 400; seed++) {
        assertThat(ExactQuantiles.of(items, List.of(0.5), 64, seed).values())
            .containsExactly(median);
      }
    }
  }

  @Test
  void theSumKeepsSmallTerms() {
    Quantiles sketch = Quantiles.withSize(10, 1);
    List.of("1e20", "1", "-1e20").forEach(sketch::add);
    assertThat(sketch.summary().sum()).isEqualTo(1);
  }
}
