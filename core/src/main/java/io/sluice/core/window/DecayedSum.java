package io.sluice.core.window;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.ScalarSketch;
import io.sluice.core.sketch.SketchKind;
import java.util.Map;

/**
 * The sum of the amounts, each halved for every H updates that came after it. Exact up to rounding.
 * One pass in order, one counter.
 */
public final class DecayedSum extends ScalarSketch {
  private static final long serialVersionUID = 1;

  private final double keep;
  private double sum;

  private DecayedSum(double halfLife) {
    super(SketchKind.DECAYED_SUM, 0, Map.of("half-life", halfLife));
    keep = keptPerUpdate(halfLife);
  }

  DecayedSum(StateReader in) {
    this(in.realParameter("half-life"));
    sum = in.real();
  }

  /** Returns a sum whose amounts halve every {@code halfLife} updates, which is at least 1. */
  public static DecayedSum withHalfLife(double halfLife) {
    return new DecayedSum(halfLife);
  }

  static double keptPerUpdate(double halfLife) {
    checkArgument(
        halfLife >= 1 && Double.isFinite(halfLife),
        "the half-life must be at least 1: %s",
        halfLife);
    return StrictMath.pow(0.5, 1 / halfLife);
  }

  @Override
  protected void update(long item, long amount) {
    sum = sum * keep + (double) amount;
  }

  @Override
  public Estimate estimate() {
    return Estimate.exactly(sum);
  }

  @Override
  protected byte[] state() {
    return new StateWriter().real(sum).toBytes();
  }
}
