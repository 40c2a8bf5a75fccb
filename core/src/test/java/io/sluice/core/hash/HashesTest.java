package io.sluice.core.hash;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.testing.Chance;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HashesTest {
  @Test
  void mixIsTheFinalizerOfSplitMix64() {
    assertThat(Hashes.mix(42 + 0x9e3779b97f4a7c15L)).isEqualTo(new SplittableRandom(42).nextLong());
  }

  @Test
  void anUnorderedPairIsHashedSmallerFirst() {
    long[] values = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -2, -1, 0, 1, 2, 3, Long.MAX_VALUE};
    for (long a : values) {
      for (long b : values) {
        assertThat(Hashes.unordered(5, a, b))
            .isEqualTo(Hashes.of(5, Math.min(a, b), Math.max(a, b)));
      }
    }
  }

  @Test
  void nearbySeedsAndValuesGiveUnrelatedUniformNumbers() {
    int trials = 90_000;
    long both =
        LongStream.range(0, trials)
            .filter(
                i ->
                    Hashes.below(Hashes.of(1, i + 1), 3) == 2 && Hashes.unit(Hashes.of(2, i)) < 0.5)
            .count();
    Chance.assertFrequency("one in six", both, trials, 1.0 / 6);
  }
}
