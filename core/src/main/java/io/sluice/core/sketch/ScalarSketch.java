package io.sluice.core.sketch;

import java.util.Map;

/** A sketch that estimates one number about its stream. */
public abstract class ScalarSketch extends Sketch {
  private static final long serialVersionUID = 1;

  /** Starts an empty sketch. */
  protected ScalarSketch(SketchKind kind, long seed, Map<String, Number> parameters) {
    super(kind, seed, parameters);
  }

  /** Returns the estimate and its bounds. */
  public abstract Estimate estimate();
}
