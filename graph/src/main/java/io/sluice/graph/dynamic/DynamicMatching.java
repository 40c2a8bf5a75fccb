package io.sluice.graph.dynamic;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.dynamic.SketchBudget;
import io.sluice.graph.internal.dynamic.SketchedMatching;

/**
 * A maximal matching of a stream with deletions, which has at least half as many edges as the
 * largest. Each pass draws edges among the free vertices from ℓ0 sketches (Ahn, Guha and McGregor,
 * "Analyzing graph structure via linear measurements", 2012) and matches them greedily.
 *
 * <p>It takes O(log n) passes in expectation and under 1 KB a vertex. A graph in which no vertex
 * ever has more than 48 neighbors takes one pass. An edge is live while it has been inserted more
 * often than deleted. Weights are ignored, with a warning: every live edge but a loop counts as 1.
 */
public final class DynamicMatching {
  private DynamicMatching() {}

  /**
   * Finds a maximal matching. If the passes run out first, it warns, and the result is a matching
   * of live edges that may not be maximal.
   *
   * @param passes the most passes to make; {@link Integer#MAX_VALUE} means as many as it takes
   * @throws io.sluice.core.SluiceException if an edge is seen to be deleted more often than it is
   *     inserted
   */
  public static MaximalMatching maximal(EdgeStream edges, int passes, long seed) {
    checkArgument(passes > 0, "passes must be positive: %s", passes);
    SketchedMatching.Result found =
        SketchedMatching.find(edges, SketchBudget.SEVERAL_PASSES, passes, seed);
    if (found.weighted()) {
      edges.usage().warn("the maximal matching ignores weights: every edge counts as 1");
    }
    boolean complete = found.undecided() < 2;
    if (!complete) {
      edges
          .usage()
          .warn(
              "the passes ran out with "
                  + found.undecided()
                  + " vertices undecided, so the matching may not be maximal; allow more passes");
    }
    // An edge of any matching has a matched end, or two undecided ones.
    long bound = Math.min(found.vertices() / 2, found.matched().size() + found.undecided() / 2);
    return new MaximalMatching(found.pairs().view(found.matched()), complete, bound);
  }
}
