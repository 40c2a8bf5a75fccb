package io.sluice.graph.triangles;

import io.sluice.graph.EdgeStream;

/** An estimator that can choose its own number of samples, with no guess at the answer. */
public interface SelfSizingEstimator extends TriangleEstimator {
  /**
   * Estimates the triangles to within a factor of 1 ± {@code epsilon}, with probability about 1 −
   * {@code delta}. Where that takes more samples than can be held, it warns and returns the wider
   * interval that it reached.
   */
  TriangleCount estimateWithin(EdgeStream edges, double epsilon, double delta, long seed);
}
