package io.sluice.core.internal.sketch;

import io.sluice.core.hash.FourWiseHash;
import io.sluice.core.hash.Hashes;
import io.sluice.core.internal.math.Checks;
import io.sluice.core.internal.math.MedianOfMeans;
import io.sluice.core.internal.math.Rounding;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import io.sluice.core.sketch.Estimate;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Rows of counters, in each of which an item adds to one counter with a sign. Counter and sign come
 * from one 4-wise independent hash, which serves both point queries and the second moment.
 */
public final class SignedGrid implements Serializable {
  private static final long serialVersionUID = 1;

  /** The relative variance of a squared sum with 4-wise independent signs. */
  public static final double SQUARE_VARIANCE = 2;

  private final int width;
  private final FourWiseHash[] hashes;
  private double[] cells;

  /** Makes a grid of zeros. */
  public SignedGrid(int width, int depth, long seed) {
    this.width = Checks.size("width", width);
    cells = new double[Checks.size("counters", (double) width * depth)];
    hashes = new FourWiseHash[depth];
    Arrays.setAll(hashes, row -> FourWiseHash.of(Hashes.of(seed, row)));
  }

  /** Adds an amount of an item. */
  public void add(long item, double amount) {
    for (int row = 0; row < hashes.length; row++) {
      long hash = hashes[row].hash(item);
      cells[cell(row, hash)] += sign(hash) * amount;
    }
  }

  /** Adds a grid of the same shape and seed. */
  public void add(SignedGrid other) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] += other.cells[i];
    }
  }

  /** Returns the median of the rows' estimates of an item's count. */
  public double count(long item) {
    double[] rows = new double[hashes.length];
    for (int row = 0; row < rows.length; row++) {
      long hash = hashes[row].hash(item);
      rows[row] = sign(hash) * cells[cell(row, hash)];
    }
    // Adding zero turns -0.0 into 0.0.
    return MedianOfMeans.median(rows) + 0.0;
  }

  /** Returns the median of the rows' sums of squares. */
  public double secondMoment() {
    return medianSquares(cells, width);
  }

  /** Returns the median over rows of {@code width} cells of each row's sum of squares. */
  public static double medianSquares(double[] cells, int width) {
    double[] rows = new double[cells.length / width];
    for (int i = 0; i < cells.length; i++) {
      rows[i / width] += cells[i] * cells[i];
    }
    return Rounding.settled(MedianOfMeans.median(rows));
  }

  /** Returns the bounds on a second moment whose estimate is within this relative error. */
  public static Estimate bounded(double moment, double error) {
    double high = error < 1 ? moment / (1 - error) : Double.POSITIVE_INFINITY;
    return new Estimate(moment, moment / (1 + error), high);
  }

  /** Writes the counters, row by row. */
  public void write(StateWriter out) {
    out.reals(cells);
  }

  /** Reads what {@link #write} wrote. */
  public void read(StateReader in) {
    cells = in.reals(cells.length);
  }

  private int cell(int row, long hash) {
    return row * width + (int) (((hash >>> 29) * width) >>> 32);
  }

  private static int sign(long hash) {
    return 1 - 2 * ((int) hash & 1);
  }
}
