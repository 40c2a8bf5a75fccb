package io.sluice.graph.distances;

import io.sluice.graph.Edge;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.forest.SlotEdges;
import io.sluice.graph.internal.forest.UnionFind;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.List;

/** Keeps each edge for which the edges kept before it have no short enough detour. */
final class GreedySpanner implements Serializable {
  private static final long serialVersionUID = 1;

  private final double stretch;
  private final VertexIndex index = new VertexIndex();
  private final UnionFind components = new UnionFind(0);
  private final GrowingGraph kept = new GrowingGraph();
  private final PathSearch search = new PathSearch(kept);

  GreedySpanner(double stretch) {
    this.stretch = stretch;
  }

  VertexIndex index() {
    return index;
  }

  void offer(long source, long target, double length) {
    int u = index.add(source);
    int v = index.add(target);
    components.grow(index.size());
    kept.grow(index.size());
    if (u != v && (components.join(u, v) || !search.joins(u, v, stretch * length))) {
      kept.put(u, v, length);
    }
  }

  /** Returns the kept edges, and adds their lengths to a list. */
  SlotEdges edges(DoubleArrayList lengths) {
    SlotEdges edges = new SlotEdges();
    for (int u = 0; u < index.size(); u++) {
      for (int i = 0; i < kept.degree(u); i++) {
        if (u < kept.neighbors(u)[i]) {
          edges.add(u, kept.neighbors(u)[i]);
          lengths.add(kept.lengths(u)[i]);
        }
      }
    }
    return edges;
  }

  List<Edge> toList() {
    DoubleArrayList lengths = new DoubleArrayList();
    return edges(lengths).view(index, lengths::getDouble);
  }
}
