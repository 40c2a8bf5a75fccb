package io.sluice.graph.triangles;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** How many of some independent, uniform samples hit. */
record Hits(int hits, int samples) {
  static void checkSamples(int samples) {
    SampleSizes.check(samples, 0.05);
  }

  /** Scales the hit rate to what was sampled from, with Clopper and Pearson's interval. */
  TriangleCount among(double population, double delta) {
    int misses = samples - hits;
    double low =
        hits == 0
            ? 0
            : BetaDistribution.of(hits, misses + 1.0).inverseCumulativeProbability(delta / 2);
    double high =
        misses == 0
            ? 1
            : BetaDistribution.of(hits + 1.0, misses).inverseSurvivalProbability(delta / 2);
    return TriangleCount.estimated(
        population * hits / samples, population * low, population * high, samples);
  }
}
