package io.sluice.graph.triangles;

import io.sluice.graph.EdgeStream;

/** An estimator that reads the stream once, and so can also be fed edge by edge. */
public interface OnePassEstimator extends TriangleEstimator {
  /** Returns a counter that has seen no record. */
  TriangleCounter start(int samples, long seed);

  @Override
  default TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
    return TriangleCounter.feed(edges, start(samples, seed)).count(delta);
  }
}
