package io.sluice.core.hash;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.internal.math.Mersenne;
import io.sluice.core.testing.Chance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FamiliesTest {
  private static final int SEEDS = 20_000;

  @Test
  void twoKeysFallInIndependentBuckets() {
    for (long[] keys : new long[][] {{0, 1}, {1, 1L << 32}, {5, 5 + Long.MIN_VALUE}}) {
      long[] seen = new long[9];
      for (long seed = 0; seed < SEEDS; seed++) {
        seen[
            3 * PairwiseHash.of(seed).bucket(keys[0], 3)
                + PairwiseHash.of(seed).bucket(keys[1], 3)]++;
      }
      Arrays.stream(seen)
          .forEach(count -> Chance.assertFrequency("a pair of buckets", count, SEEDS, 1.0 / 9));
    }
  }

  @Test
  void fourKeysGetIndependentSigns() {
    for (long[] keys : new long[][] {{0, 1, 2, 3}, {0, Mersenne.PRIME, 1L << 32, -1}}) {
      long[] seen = new long[16];
      for (long seed = 0; seed < SEEDS; seed++) {
        FourWiseHash hash = FourWiseHash.of(seed);
        seen[(int) Arrays.stream(keys).reduce(0, (bits, key) -> 2 * bits + (hash.hash(key) & 1))]++;
      }
      Arrays.stream(seen)
          .forEach(count -> Chance.assertFrequency("four signs", count, SEEDS, 1.0 / 16));
    }
  }

  @Test
  void fieldArithmeticAgreesWithBigIntegers() {
    long[] values =
        LongStream.concat(
                LongStream.of(1, 2, Mersenne.PRIME - 1),
                new SplittableRandom(1).longs(40, 1, Mersenne.PRIME))
            .toArray();
    for (long a : values) {
      assertThat(Mersenne.multiply(a, Mersenne.inverse(a))).isEqualTo(1);
      for (long b : values) {
        assertThat(Mersenne.multiply(a, b))
            .isEqualTo(
                BigInteger.valueOf(a)
                    .multiply(BigInteger.valueOf(b))
                    .mod(BigInteger.valueOf(Mersenne.PRIME))
                    .longValue());
      }
    }
  }
}
