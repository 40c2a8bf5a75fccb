package io.sluice.graph.triangles;

/** The estimator that runs a {@link TriangleReservoir} over a stream, in one pass. */
public final class ReservoirSampling implements OnePassEstimator {
  /** Makes the estimator. */
  public ReservoirSampling() {}

  @Override
  public String name() {
    return "reservoir";
  }

  @Override
  public String guarantee() {
    return "unbiased";
  }

  @Override
  public TriangleReservoir start(int samples, long seed) {
    return TriangleReservoir.builder(samples, seed).build();
  }
}
