package io.sluice.core.internal.sketch;

import com.google.common.math.LongMath;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;

/**
 * Says which occurrences enter a reservoir, and where, by Li's Algorithm L (1994). It draws the
 * number to skip, so m occurrences cost O(k log(m/k)) draws.
 */
public final class ReservoirSchedule implements Serializable {
  private static final long serialVersionUID = 1;

  private final int size;
  private final Coins coins;

  /** The largest of the k smallest random tags so far, had every occurrence been given one. */
  private double threshold = 1;

  private long next;

  /** Starts an empty reservoir of this size. */
  public ReservoirSchedule(int size, long seed) {
    this.size = size;
    coins = new Coins(seed);
  }

  /** Returns the number, from 0, of the next occurrence to enter. */
  public long next() {
    return next;
  }

  /** Admits that occurrence, and returns its slot: a new one until the reservoir is full. */
  public int admit() {
    int slot = (int) (next < size ? next : coins.below(size));
    next++;
    if (next >= size) {
      threshold *= StrictMath.pow(coins.unit(), 1.0 / size);
      next = LongMath.saturatedAdd(next, coins.failures(threshold));
    }
    return slot;
  }

  /** Returns how many slots are in use. */
  public int filled() {
    return (int) Math.min(next, size);
  }

  /** Writes the state. */
  public void write(StateWriter out) {
    coins.write(out.whole(next).real(threshold));
  }

  /** Reads what {@link #write} wrote. */
  public void read(StateReader in) {
    next = in.count();
    threshold = in.real();
    in.check(threshold > 0 && threshold <= 1, "an impossible threshold");
    coins.read(in);
  }
}
