package io.sluice.graph.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import io.sluice.core.SluiceException;
import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.wedges.CountDegrees;
import io.sluice.graph.internal.wedges.HoldEdges;
import io.sluice.graph.internal.wedges.Ranking;
import io.sluice.graph.internal.wedges.StarRounds;
import io.sluice.graph.internal.wedges.Tally;
import java.util.function.Supplier;

/**
 * Estimates cliques of 4 or 5 vertices as {@link WedgeSampling} does triangles. With each edge
 * pointing towards its end of higher degree, a clique is exactly one star of out-edges. Stars are
 * drawn uniformly, and a last pass sees which have all their leaves adjacent.
 *
 * <p><b>Guarantee.</b> Unbiased whatever the repeats, loops and order. If a share c of the stars
 * are cliques, the relative standard error is about √((1 / c + 3) / samples). A graph whose
 * distinct edges fit in the samples is counted exactly. Deletions are refused.
 *
 * <p><b>Cost.</b> O(n + samples) space. Four mergeable passes; two when exact.
 *
 * <p>It extends the wedge sampling of Schank and Wagner (2005) with the degree order of Chiba and
 * Nishizeki (1985).
 */
public final class CliqueSampling implements SelfSizingEstimator {
  /** A number of samples that suits most graphs. */
  public static final int DEFAULT_SAMPLES = 200_000;

  /** With six questions for each sample, more would not fit in Java's arrays. */
  private static final int MOST_SAMPLES = 100_000_000;

  private final int size;

  private CliqueSampling(int size) {
    this.size = size;
  }

  /** Returns the estimator of cliques of this many vertices, 4 or 5. */
  public static CliqueSampling ofSize(int size) {
    checkArgument(size == 4 || size == 5, "a clique's size must be 4 or 5: %s", size);
    return new CliqueSampling(size);
  }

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
    if (samples > MOST_SAMPLES) {
      throw new SluiceException(
          "at most " + MOST_SAMPLES + " stars can be drawn; ask for fewer, or count exactly");
    }
    return rounds(edges, delta, seed).run(samples, Hashes.of(seed, 1));
  }

  @Override
  public TriangleCount estimateWithin(EdgeStream edges, double epsilon, double delta, long seed) {
    SampleSizes.check(epsilon, delta);
    return SampleSizes.growUntil(epsilon, seed, edges.usage(), rounds(edges, delta, seed));
  }

  private SampleSizes.Round rounds(EdgeStream edges, double delta, long seed) {
    Ranking ranking =
        edges.run(new CountDegrees(CountDegrees.MIN_PRECISION, Hashes.of(seed, 0))).rank();
    Supplier<StarRounds> stars = Suppliers.memoize(() -> new StarRounds(edges, ranking, size - 1));
    return (samples, roundSeed) -> {
      if (ranking.mayFit(samples)) {
        long[] ends = HoldEdges.uniformly(edges, ranking, 1, 0).ends();
        edges.usage().hold(ranking, ends);
        return TriangleCount.exactly(ExactTriangles.countCliquesInMemory(ends, size), samples);
      }
      Tally tally = stars.get().run(samples, roundSeed);
      return tally.weight() == 0
          ? TriangleCount.exactly(0, samples)
          : SampleSizes.toCount(tally, delta, samples);
    };
  }
}
