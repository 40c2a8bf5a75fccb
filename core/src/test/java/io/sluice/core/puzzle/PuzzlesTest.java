package io.sluice.core.puzzle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.SluiceException;
import io.sluice.core.item.ItemStream;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.testing.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PuzzlesTest {
  @Test
  void findsEveryChoiceOfMissingNumbers() {
    for (long a = 0; a <= 9; a++) {
      for (long b = a == 0 ? 0 : a + 1; b <= 9; b++) {
        List<Long> absent = Stream.of(a, b).filter(x -> x > 0).toList();
        Workload rest =
            Workload.of(LongStream.rangeClosed(1, 9).filter(x -> !absent.contains(x)).toArray());
        assertThat(rest.into(MissingNumbers.create()).missing(9)).contains(absent);
      }
    }
  }

  @Test
  void theSumOfSquaresMayPassALong() {
    MissingNumbers sums = MissingNumbers.create();
    MissingNumbers odd = MissingNumbers.create();
    LongStream.rangeClosed(1, 5_000_000)
        .filter(x -> x != 17 && x != 4_999_999)
        .forEach(x -> (x % 2 == 0 ? sums : odd).add(x));
    sums.merge(odd);
    assertThat(sums.missing(5_000_000)).contains(List.of(17L, 4_999_999L));
  }

  @Test
  void refusesWhatIsNoPermutation() {
    assertThat(Workload.of(2, 2, 4).into(MissingNumbers.create()).missing(4)).isEmpty();
    assertThat(Workload.of(1, 4, 4).into(MissingNumbers.create()).missing(5)).isEmpty();
    assertThat(Workload.of(1, 2).into(MissingNumbers.create()).missing(5)).isEmpty();
    assertThatThrownBy(() -> MissingNumbers.create().add(0)).isInstanceOf(SluiceException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 64, 1000})
  void rarityIsExactWhenEverySpeciesIsSampled(int universe) {
    Workload load = Workload.uniform(universe, universe, 1);
    Rarity merged = load.range(0, universe / 2).into(Rarity.withSamples(universe, 5000, 1));
    merged.merge(load.range(universe / 2, universe).into(Rarity.withSamples(universe, 5000, 1)));
    long rare = Arrays.stream(load.distinct()).filter(item -> load.count(item) == 1).count();
    assertThat(merged.estimate()).isEqualTo(Estimate.exactly((double) rare / universe));
    assertThatThrownBy(() -> merged.add(universe + 1))
        .hasMessageContaining("from 1 to " + universe);
  }

  @Test
  void rarityTakesTwoBitsASpecies() {
    Rarity sketch =
        Workload.uniform(100_000, 200_000, 1).into(Rarity.withSamples(200_000, 80_000, 1));
    assertThat(sketch.memoryBytes()).isLessThan(2 * (2 * 80_000 / 8) + 2000);
  }

  @Test
  void bothWaysFindADuplicate() {
    for (int n = 1; n < 300; n += 1 + n / 4) {
      Workload load = Workload.uniform(n + 1, n, n);
      try (ItemStream items = load.stream(2)) {
        assertThat(load.count(Duplicate.byHalving(items))).isGreaterThan(1);
        assertThat(items.usage().passes())
            .isLessThanOrEqualTo(1 + Integer.SIZE - Integer.numberOfLeadingZeros(n - 1));
      }
      assertThat(load.count(Duplicate.byCycle(place -> load.items()[(int) place], n + 1)))
          .isGreaterThan(1);
    }
    assertThatThrownBy(() -> Duplicate.byHalving(Workload.of(1, 2, 3).stream(1)))
        .hasMessageContaining("3 from 1 to 3");
    assertThatThrownBy(() -> Duplicate.byCycle(place -> 0, 3)).hasMessageContaining("from 0 to 0");
  }
}
