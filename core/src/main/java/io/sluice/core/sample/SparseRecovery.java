package io.sluice.core.sample;

import io.sluice.core.hash.Hashes;
import io.sluice.core.internal.math.Checks;
import io.sluice.core.internal.math.Mersenne;
import io.sluice.core.internal.sketch.CounterTable;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;
import java.util.Arrays;

/**
 * A linear sketch from which a sparse vector can be read back: an invertible Bloom lookup table
 * (Goodrich and Mitzenmacher, 2011). Each item adds to one cell in each row. A cell that holds one
 * item gives it away, and taking that item out of its other cells frees more.
 */
final class SparseRecovery implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int ROWS = 4;

  /** A cell has Σx, and modulo a prime Σx·high, Σx·low and Σx·hash over its items' two halves. */
  private static final int WORDS = 4;

  private final int width;
  private final long seed;
  private final long[] cells;

  SparseRecovery(int width, long seed) {
    this(width, seed, new long[ROWS * WORDS * width]);
  }

  private SparseRecovery(int width, long seed, long[] cells) {
    this.width = width;
    this.seed = seed;
    this.cells = cells;
  }

  static SparseRecovery read(int width, long seed, StateReader in) {
    return new SparseRecovery(width, seed, in.wholes((long) ROWS * WORDS * width));
  }

  static int checkWidth(double width) {
    return Checks.size("counters", ROWS * WORDS * width) / (ROWS * WORDS);
  }

  void add(long item, long amount) {
    long weight = Mersenne.of(amount);
    long high = Mersenne.multiply(weight, item >>> 32);
    long low = Mersenne.multiply(weight, item & 0xffffffffL);
    long print = Mersenne.multiply(weight, print(item));
    for (int row = 0; row < ROWS; row++) {
      add(
          WORDS * (row * width + (int) Hashes.below(Hashes.of(seed, row, item), width)),
          amount,
          high,
          low,
          print);
    }
  }

  void add(SparseRecovery other) {
    long[] theirs = other.cells;
    for (int at = 0; at < cells.length; at += WORDS) {
      add(at, theirs[at], theirs[at + 1], theirs[at + 2], theirs[at + 3]);
    }
  }

  private void add(int at, long amount, long high, long low, long print) {
    cells[at] += amount;
    cells[at + 1] = Mersenne.add(cells[at + 1], high);
    cells[at + 2] = Mersenne.add(cells[at + 2], low);
    cells[at + 3] = Mersenne.add(cells[at + 3], print);
  }

  /** Adds the items and their counts to a table, and returns whether those are all of them. */
  boolean recover(CounterTable found) {
    SparseRecovery rest = new SparseRecovery(width, seed, cells.clone());
    int before;
    do {
      before = found.size();
      for (int at = 0; at < cells.length; at += WORDS) {
        rest.peel(at, found);
      }
    } while (found.size() > before);
    return rest.isZero();
  }

  private void peel(int at, CounterTable found) {
    long count = cells[at];
    if (count != 0) {
      long inverse = Mersenne.inverse(Mersenne.of(count));
      long item =
          Mersenne.multiply(cells[at + 1], inverse) << 32
              | Mersenne.multiply(cells[at + 2], inverse);
      if (Mersenne.multiply(cells[at + 3], inverse) == print(item)) {
        found.add(item, count, 0);
        add(item, -count);
      }
    }
  }

  boolean isZero() {
    return Arrays.stream(cells).allMatch(word -> word == 0);
  }

  private long print(long item) {
    return Mersenne.of(Hashes.of(seed, ROWS, item));
  }

  void write(StateWriter out) {
    out.wholes(cells);
  }
}
