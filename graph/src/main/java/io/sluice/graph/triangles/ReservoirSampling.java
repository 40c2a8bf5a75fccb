package io.sluice.graph.triangles;

/**
 * Runs a {@link TriangleReservoir} over a stream: unbiased whatever the repeats and order, with
 * deletions too, in one pass and O(samples) space. It follows TRIÈST-impr (De Stefani et al., KDD
 * 2016) and ThinkD (Shin et al., PKDD 2018). The reservoir's page gives the limit on streams that
 * both repeat and delete edges.
 */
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
