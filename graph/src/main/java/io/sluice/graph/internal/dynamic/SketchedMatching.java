package io.sluice.graph.internal.dynamic;

import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.forest.SlotEdges;
import org.jspecify.annotations.Nullable;

/**
 * A greedy matching under deletions. Each pass summarizes the edges among the vertices that are
 * still undecided, and matches along all the edges that the summary gives back. A vertex that stays
 * free has lost, in expectation, a constant share of its free neighbors.
 */
public final class SketchedMatching {
  /**
   * Where the search ended.
   *
   * @param matched the matched vertices
   * @param pairs the matching, over their slots
   * @param vertices the number of vertices in any record
   * @param undecided the number of free vertices that may still have an edge to one another
   * @param weighted whether an insertion had a weight other than 1
   */
  public record Result(
      VertexIndex matched, SlotEdges pairs, int vertices, int undecided, boolean weighted) {}

  private final EdgeStream edges;
  private final VertexIndex matched = new VertexIndex();
  private final SlotEdges pairs = new SlotEdges();
  private int vertices;
  private boolean weighted;

  private SketchedMatching(EdgeStream edges) {
    this.edges = edges;
  }

  /** Matches until no edge has two free ends, or the passes run out. */
  public static Result find(EdgeStream edges, SketchBudget budget, int passes, long seed) {
    SketchedMatching search = new SketchedMatching(edges);
    VertexIndex undecided = search.pass(budget, null, Hashes.of(seed, 1), passes == 1);
    for (int pass = 2; pass <= passes && undecided.size() > 1; pass++) {
      undecided = search.pass(budget, undecided, Hashes.of(seed, pass), pass == passes);
    }
    return new Result(
        search.matched, search.pairs, search.vertices, undecided.size(), search.weighted);
  }

  /** Runs a pass among some vertices, or all, and returns those that it leaves undecided. */
  private VertexIndex pass(
      SketchBudget budget, @Nullable VertexIndex among, long seed, boolean last) {
    int columns = among == null ? budget.columns() : budget.columnsFor(among.size(), vertices);
    int limit = among == null ? budget.listLimit() : budget.listLimitFor(among.size(), vertices);
    CutSketcher sketcher = new CutSketcher(columns, seed);
    NeighborhoodPass.State state =
        SketchedForest.run(edges, new NeighborhoodPass(sketcher, limit, among), last);
    Neighborhoods all = state.neighborhoods;
    VertexIndex index = all.index();
    vertices = Math.max(vertices, index.size());
    weighted |= state.weighted;

    EdgeSink greedy = (u, v) -> offer(index.vertex(u), index.vertex(v));
    int[] sketched = all.drainLists(edges, greedy);
    CutSampler sampler = new CutSampler(edges, sketcher, index, sketched);
    for (int u : sketched) {
      for (int column = 0; column < columns && isFree(index.vertex(u)); column++) {
        sampler.sample(all.of(u).sketch(), column, slot -> slot == u, greedy);
      }
    }

    VertexIndex undecided = new VertexIndex();
    for (int u : sketched) {
      if (isFree(index.vertex(u))) {
        undecided.add(index.vertex(u));
      }
    }
    edges.usage().hold(all, matched, pairs, undecided);
    return undecided;
  }

  private void offer(long u, long v) {
    if (isFree(u) && isFree(v)) {
      pairs.add(matched.add(u), matched.add(v));
    }
  }

  private boolean isFree(long vertex) {
    return matched.find(vertex) < 0;
  }
}
