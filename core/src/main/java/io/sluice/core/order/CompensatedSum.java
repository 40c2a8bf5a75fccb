package io.sluice.core.order;

import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;

/** A sum that carries its rounding errors along (Neumaier), so that its order hardly matters. */
final class CompensatedSum implements Serializable {
  private static final long serialVersionUID = 1;

  private double sum;
  private double lost;

  void add(double value) {
    double next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }

  void add(CompensatedSum other) {
    add(other.sum);
    lost += other.lost;
  }

  double value() {
    return Double.isFinite(sum) ? sum + lost : sum;
  }

  /** Writes the bits, since a sum of finite numbers need not be finite. */
  void write(StateWriter out) {
    out.whole(Double.doubleToLongBits(sum)).whole(Double.doubleToLongBits(lost));
  }

  void read(StateReader in) {
    sum = Double.longBitsToDouble(in.whole());
    lost = Double.longBitsToDouble(in.whole());
  }
}
