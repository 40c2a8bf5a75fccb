package io.sluice.graph.connectivity;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.SluiceException;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.dynamic.LateDeletion;
import io.sluice.graph.internal.dynamic.SketchBudget;
import io.sluice.graph.internal.dynamic.SketchedForest;
import io.sluice.graph.internal.forest.Forest;
import io.sluice.graph.internal.forest.UnionFindPass;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Connected components and spanning forests, with or without deletions.
 *
 * <p>Without deletions the answer is exact, from one pass and O(n) words. It does not depend on how
 * the pass is split, and neither does the choice of forest.
 *
 * <p>With deletions, an edge is live while it has been inserted more often than deleted. The answer
 * comes from linear sketches (Ahn, Guha and McGregor, "Analyzing graph structure via linear
 * measurements", 2012), in one pass and at most 13 KB a vertex up to degree 2^17, or in a few
 * passes and 1 KB a vertex. A vertex with few neighbors keeps a list of them instead. If the
 * sketches fail to yield an edge that is needed, that is an error and never an answer; only a
 * collision of checksums could make an answer wrong.
 */
public final class Connectivity {
  private Connectivity() {}

  /** Finds the components, a spanning forest and whether the graph is bipartite, in one pass. */
  public static Components components(EdgeStream edges, long seed) {
    return components(edges, 1, seed);
  }

  /**
   * Finds the components, a spanning forest and whether the graph is bipartite.
   *
   * @param passes the most passes to make under deletions; any number above 1 saves memory. A
   *     deletion that {@link EdgeStream#signed} did not foretell costs one pass more.
   * @throws SluiceException if the sketches fail, if an edge is seen to be deleted more often than
   *     it is inserted, or if an unforetold deletion turns up in input that cannot be read again
   */
  public static Components components(EdgeStream edges, int passes, long seed) {
    return solve(
        edges,
        passes,
        seed,
        () -> {
          UnionFindPass.State state = UnionFindPass.runLast(edges);
          return describe(edges, state.forest(), !state.oddCycle(), false);
        },
        found -> describe(edges, found.forest(), found.bipartite(), true));
  }

  /**
   * Finds a minimum spanning forest: exactly, in one pass and O(n) words (Feigenbaum et al., "On
   * graph problems in a semi-streaming model", 2005). Repeats are parallel edges, weights may have
   * any sign, and a tie goes to the earlier record.
   */
  public static SpanningForest minimumForest(EdgeStream edges, long seed) {
    return minimumForest(edges, 1, seed);
  }

  /**
   * Finds a minimum spanning forest. Under deletions every weight must be 1, and the forest is that
   * of {@link #components(EdgeStream, int, long)} with the same arguments.
   *
   * @throws DeletionException if the stream has both deletions and weights
   */
  public static SpanningForest minimumForest(EdgeStream edges, int passes, long seed) {
    Supplier<SpanningForest> weigh = () -> edges.runLast(new MinimumForestPass()).toResult();
    if (edges.signed()) {
      edges.retain();
    }
    // Signs do not prove that anything is deleted, so with weights it is the weighing that refuses.
    return solve(
        edges, passes, seed, weigh, found -> found.weighted() ? weigh.get() : unweighted(found));
  }

  private static SpanningForest unweighted(SketchedForest.Result found) {
    Forest forest = found.forest();
    return new SpanningForest(forest.edges().view(forest.index()), forest.edges().size(), true);
  }

  private static <R> R solve(
      EdgeStream edges,
      int passes,
      long seed,
      Supplier<R> withoutDeletions,
      Function<SketchedForest.Result, R> fromSketches) {
    checkArgument(passes > 0, "passes must be positive: %s", passes);
    SketchBudget budget = passes == 1 ? SketchBudget.ONE_PASS : SketchBudget.SEVERAL_PASSES;
    if (edges.signed()) {
      return fromSketches.apply(SketchedForest.find(edges, budget, passes, seed));
    }
    try {
      return withoutDeletions.get();
    } catch (DeletionException late) {
      return fromSketches.apply(
          LateDeletion.startAgain(() -> SketchedForest.find(edges, budget, passes, seed)));
    }
  }

  private static Components describe(
      EdgeStream edges, Forest forest, boolean bipartite, boolean sketched) {
    VertexIndex index = forest.index();
    Labels labels = new Labels(forest, edges.declaredVertices());
    long vertices = labels.vertexCount();
    long largest = Math.max(Math.min(1, vertices), forest.sets().largest());
    long count = vertices - forest.edges().size();
    return new Components(
        count, largest, vertices, bipartite, labels, forest.edges().view(index), sketched);
  }
}
