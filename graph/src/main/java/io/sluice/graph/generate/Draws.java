package io.sluice.graph.generate;

import io.sluice.core.hash.Hashes;
import java.util.Arrays;

/** Seeded shuffles and subsets, which are the same on every Java version. */
final class Draws {
  /** A subset with more than one in this many of the values is drawn by visiting them all. */
  private static final int DENSE = 16;

  private Draws() {}

  /** Returns 0 to {@code size - 1} in random order. */
  static long[] permutation(int size, long seed) {
    long[] values = new long[size];
    Arrays.setAll(values, i -> i);
    shuffle(values, size, seed);
    return values;
  }

  /** Shuffles the first {@code size} values. */
  static void shuffle(long[] values, int size, long seed) {
    for (int i = size - 1; i > 0; i--) {
      int j = (int) Hashes.below(Hashes.of(seed, i), i + 1L);
      long value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }

  /** Fills the first {@code size} cells with a uniform subset of [0, universe), ascending. */
  static void subset(long[] values, int size, long universe, long seed) {
    int have = 0;
    if (size > universe / DENSE) {
      for (long value = 0; have < size; value++) {
        if (Hashes.below(Hashes.of(seed, value), universe - value) < size - have) {
          values[have++] = value;
        }
      }
    }
    for (long draw = 0; have < size; have = sortDistinct(values, size)) {
      for (int i = have; i < size; i++) {
        values[i] = Hashes.below(Hashes.of(seed, draw++), universe);
      }
    }
  }

  /** Sorts the first {@code size} values, drops repeats, and returns how many are left. */
  static int sortDistinct(long[] values, int size) {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || values[kept - 1] != values[i]) {
        values[kept++] = values[i];
      }
    }
    return kept;
  }
}
