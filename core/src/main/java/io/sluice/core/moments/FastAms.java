package io.sluice.core.moments;

import io.sluice.core.internal.math.MedianOfMeans;
import io.sluice.core.internal.math.Sizes;
import io.sluice.core.internal.sketch.SignedGrid;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.sketch.SketchKind;

/**
 * The second moment by the bucketed form of {@link Ams} (Thorup and Zhang, 2004): an update adds to
 * one counter in each row, so its time does not depend on ε. Within a factor 1 ± ε with probability
 * 1 - δ; one pass, O(log(1/δ)/ε²) counters, turnstile with real amounts.
 */
public final class FastAms extends SecondMoment {
  private static final long serialVersionUID = 1;

  private final SignedGrid grid;

  private FastAms(int width, int depth, double delta, long seed) {
    super(SketchKind.FAST_AMS, width, depth, delta, seed);
    grid = new SignedGrid(width, depth, seed);
  }

  FastAms(StateReader in) {
    this(
        in.sizeParameter("width", "depth"),
        in.intParameter("depth"),
        in.realParameter("delta"),
        in.seed());
    grid.read(in);
  }

  /** Returns a sketch whose relative error exceeds ε with probability at most δ. */
  public static FastAms withError(double epsilon, double delta, long seed) {
    return new FastAms(widthFor(epsilon, delta), MedianOfMeans.groups(delta), delta, seed);
  }

  /** Returns a sketch of {@code depth} rows of {@code width} counters, with δ = 0.05. */
  public static FastAms withSize(int width, int depth, long seed) {
    return new FastAms(width, depth, Sizes.DEFAULT_DELTA, seed);
  }

  @Override
  protected void updateReal(long item, double amount) {
    grid.add(item, amount);
  }

  @Override
  protected void absorb(Sketch other) {
    grid.add(((FastAms) other).grid);
  }

  @Override
  double medianOfRows() {
    return grid.secondMoment();
  }

  @Override
  protected byte[] state() {
    StateWriter out = new StateWriter();
    grid.write(out);
    return out.toBytes();
  }
}
