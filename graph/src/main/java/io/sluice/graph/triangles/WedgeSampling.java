package io.sluice.graph.triangles;

import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.wedges.CountDegrees;
import io.sluice.graph.internal.wedges.HeldEdges;
import io.sluice.graph.internal.wedges.HoldEdges;
import io.sluice.graph.internal.wedges.Ranking;
import io.sluice.graph.internal.wedges.WedgeRounds;

/**
 * Estimates triangles by sampling wedges, the default estimator.
 *
 * <ol>
 *   <li>Count degrees, and point each edge towards its end of higher degree. Every triangle is then
 *       one pair of out-edges, a wedge, and such wedges are few and often closed.
 *   <li>Hold two to four distinct edges for each sample, chosen by hash, at the vertices that have
 *       the wedges. Draw the samples from their pairs.
 *   <li>See which samples an edge closes, and weigh each by the inverse of its chance.
 * </ol>
 *
 * <p><b>Guarantee.</b> Unbiased whatever the repeats, loops and order. If a share c of the wedges
 * is closed, the relative standard error is about √((1 − c) / (c · samples)). A graph whose
 * distinct edges fit in the samples is counted exactly. Deletions are refused.
 *
 * <p><b>Cost.</b> O(n + samples) space. Three mergeable passes, or four when the degrees alone
 * foretell the out-degrees badly; two when exact.
 *
 * <p>Wedge sampling is from Schank and Wagner (2005). Ordering by degree, and drawing edges by hash
 * so that repeats do not matter, are where this departs from it.
 */
public final class WedgeSampling implements SelfSizingEstimator {
  /** A number of samples that suits most graphs: an error of a few tenths of a percent. */
  public static final int DEFAULT_SAMPLES = 1_000_000;

  /** Makes the estimator. */
  public WedgeSampling() {}

  @Override
  public String name() {
    return "wedge";
  }

  @Override
  public String guarantee() {
    return "unbiased";
  }

  @Override
  public TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
    SampleSizes.check(samples, delta);
    return rounds(edges, delta, seed).run(samples, Hashes.of(seed, 1));
  }

  @Override
  public TriangleCount estimateWithin(EdgeStream edges, double epsilon, double delta, long seed) {
    SampleSizes.check(epsilon, delta);
    return SampleSizes.growUntil(epsilon, seed, edges.usage(), rounds(edges, delta, seed));
  }

  private static SampleSizes.Round rounds(EdgeStream edges, double delta, long seed) {
    Ranking ranking =
        edges.run(new CountDegrees(CountDegrees.MIN_PRECISION, Hashes.of(seed, 0))).rank();
    WedgeRounds rounds = new WedgeRounds(edges, ranking);
    return (samples, roundSeed) -> {
      if (ranking.mayFit(samples)) {
        return countExactly(edges, ranking, samples);
      }
      TriangleCount count = SampleSizes.toCount(rounds.run(samples, roundSeed), delta, samples);
      // Degrees give the paths only where every edge is listed equally often.
      int copies = rounds.commonCopies();
      return copies == 0 ? count : count.withPaths(ranking.paths(copies));
    };
  }

  private static TriangleCount countExactly(EdgeStream edges, Ranking ranking, int samples) {
    HeldEdges all = HoldEdges.uniformly(edges, ranking, 1, 0);
    long[] ends = all.ends();
    edges.usage().hold(ranking, all, ends);
    return ExactTriangles.countInMemory(ends).toCount(samples);
  }
}
