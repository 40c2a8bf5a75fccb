package io.sluice.core.internal.sketch;

import io.sluice.core.hash.Hashes;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;

/** Random draws for a sketch that reads its stream in order: draw number n is a hash of n. */
public final class Coins implements Serializable {
  private static final long serialVersionUID = 1;

  /** With more successes and failures than this, a binomial is normal to within its rounding. */
  private static final double NEARLY_NORMAL = 1000;

  private final long seed;
  private long draws;

  /** Starts at the first draw. */
  public Coins(long seed) {
    this.seed = seed;
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  public long below(long bound) {
    return Hashes.below(Hashes.of(seed, draws++), bound);
  }

  /** Returns a number in (0, 1]. */
  public double unit() {
    return 1 - Hashes.unit(Hashes.of(seed, draws++));
  }

  /** Returns the number of failures before the first success of a coin. */
  public long failures(double success) {
    return success >= 1 ? 0 : (long) (StrictMath.log(unit()) / StrictMath.log1p(-success));
  }

  /** Returns the number of successes in {@code tosses}, for a coin that is at best fair. */
  public long successes(long tosses, double success) {
    double mean = tosses * success;
    if (mean > NEARLY_NORMAL) {
      double normal = Math.sqrt(-2 * StrictMath.log(unit())) * StrictMath.cos(2 * Math.PI * unit());
      return Math.round(mean + normal * Math.sqrt(mean * (1 - success)));
    }
    if (tosses == 1) {
      return unit() <= success ? 1 : 0;
    }
    long successes = 0;
    long left = tosses;
    for (long gap = failures(success); gap < left; gap = failures(success)) {
      left -= gap + 1;
      successes++;
    }
    return successes;
  }

  /** Writes the number of draws. */
  public void write(StateWriter out) {
    out.whole(draws);
  }

  /** Resumes where {@link #write} left off. */
  public void read(StateReader in) {
    draws = in.count();
  }
}
