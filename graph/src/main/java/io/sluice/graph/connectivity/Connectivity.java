package io.sluice.graph.connectivity;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.forest.Forest;

/** Connected components, by union-find: exact, in one pass and O(n) words. */
public final class Connectivity {
  private Connectivity() {}

  /** Finds the components, a spanning forest and whether the graph is bipartite, in one pass. */
  public static Components components(EdgeStream edges, long seed) {
    UnionFindPass.State state = edges.runLast(new UnionFindPass());
    return describe(edges, state.forest, !state.oddCycle(), false);
  }

  private static Components describe(
      EdgeStream edges, Forest forest, boolean bipartite, boolean sketched) {
    VertexIndex index = forest.index();
    Labels labels = new Labels(forest, edges.declaredVertices());
    long vertices = labels.vertexCount();
    long largest = Math.min(1, vertices);
    for (int slot = 0; slot < index.size(); slot++) {
      largest = Math.max(largest, forest.sets().size(slot));
    }
    long count = vertices - forest.edges().size();
    return new Components(
        count, largest, vertices, bipartite, labels, forest.edges().view(index), sketched);
  }
}
