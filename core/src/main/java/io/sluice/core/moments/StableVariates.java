package io.sluice.core.moments;

import com.google.common.primitives.Doubles;
import io.sluice.core.hash.Hashes;
import io.sluice.core.internal.math.Bisection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Draws from the symmetric p-stable law by the formula of Chambers, Mallows and Stuck (1976), which
 * is a product A(θ)·B(w) of a uniform angle's factor and an exponential's. Each factor comes from a
 * table, except in its tails, where the large values that decide a norm are computed in full.
 */
final class StableVariates {
  private static final int BITS = 12;
  private static final int CELLS = 1 << BITS;
  private static final int TAIL = 8;

  /** Far beyond any norm that we can report, and small enough that sums stay finite. */
  private static final double LARGEST = 1e250;

  private static volatile @Nullable StableVariates latest;

  private final double p;
  private final double[] angles = new double[CELLS];
  private final double[] exponentials = new double[CELLS];
  private final double median;

  private StableVariates(double p) {
    this.p = p;
    Arrays.setAll(angles, cell -> angleFactor((cell + 0.5) / CELLS));
    Arrays.setAll(exponentials, cell -> exponentialFactor((cell + 0.5) / CELLS));
    median = p == 1 ? 1 : Bisection.solve(this::probabilityWithin, 0.5, 1e-3, 1e9);
  }

  /** Returns the law for p. The tables take milliseconds, so the latest are shared. */
  static StableVariates of(double p) {
    StableVariates variates = latest;
    if (variates == null || variates.p != p) {
      variates = new StableVariates(p);
      latest = variates;
    }
    return variates;
  }

  /** Turns a hash into a variate. */
  double draw(long hash) {
    int angle = (int) hash & (CELLS - 1);
    int exponential = (int) (hash >>> BITS) & (CELLS - 1);
    if (!inTail(angle) && !inTail(exponential)) {
      return angles[angle] * exponentials[exponential];
    }
    double value =
        angleFactor(within(angle, Hashes.of(hash, 0)))
            * exponentialFactor(within(exponential, Hashes.of(hash, 1)));
    return Doubles.constrainToRange(value, -LARGEST, LARGEST);
  }

  /** Returns the median of a variate's absolute value. */
  double median() {
    return median;
  }

  /** Returns the probability that a variate's absolute value is at most x. */
  double probabilityWithin(double x) {
    if (p == 1) {
      return StrictMath.atan(x) * 2 / Math.PI;
    }
    double sum = 0;
    for (int cell = CELLS / 2; cell < CELLS; cell++) {
      double beyond = StrictMath.exp(-StrictMath.pow(angles[cell] / x, p / (1 - p)));
      sum += p < 1 ? beyond : 1 - beyond;
    }
    return 2 * sum / CELLS;
  }

  private static boolean inTail(int cell) {
    return ((cell + TAIL) & (CELLS - 1)) < 2 * TAIL;
  }

  /** Returns a point strictly inside a cell. */
  private static double within(int cell, long hash) {
    return (cell + ((hash >>> 28) + 0.5) * 0x1p-36) / CELLS;
  }

  private double angleFactor(double uniform) {
    double theta = Math.PI * (uniform - 0.5);
    return StrictMath.sin(p * theta)
        / StrictMath.pow(StrictMath.cos(theta), 1 / p)
        * StrictMath.pow(StrictMath.cos((1 - p) * theta), (1 - p) / p);
  }

  private double exponentialFactor(double uniform) {
    return StrictMath.pow(-StrictMath.log(uniform), (p - 1) / p);
  }
}
