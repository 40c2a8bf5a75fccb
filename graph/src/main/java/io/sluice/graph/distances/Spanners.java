package io.sluice.graph.distances;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import java.util.List;

/** Sparse subgraphs that nearly keep every distance. */
public final class Spanners {
  private Spanners() {}

  /**
   * Builds a spanner in one pass, by the greedy rule (Althöfer et al., "On sparse spanners of
   * weighted graphs", 1993): an edge is kept unless the edges kept so far join its ends by a path
   * at most {@code stretch} times as long. Weights are lengths, and repeats are parallel edges.
   *
   * <p>No distance in the spanner is more than {@code stretch} times that in the graph. For a
   * stretch of 2k − 1 it has at most 2n^(1 + 1/k) + n edges if the weights are equal or never fall.
   * Weights in another order may take more, and it warns if they do. Memory follows the edges kept.
   * On a large graph with hubs it cuts long searches short and keeps their edges, with a warning.
   *
   * @param stretch at least 1
   * @throws io.sluice.core.SluiceException if a weight is negative
   */
  public static List<Edge> greedy(EdgeStream edges, double stretch) {
    GreedySpanner spanner = build(edges, stretch, false);
    List<Edge> kept = spanner.toList();
    if (spanner.unproven() > 0) {
      edges
          .usage()
          .warn(
              "to save time, "
                  + spanner.unproven()
                  + " edges were kept without a full search for a detour; the stretch holds, and a larger one keeps fewer");
    }
    if (kept.size() > 2 * spanner.girthBound() + spanner.index().size()) {
      edges
          .usage()
          .warn("the spanner is large for its stretch; sort the edges by weight, lightest first");
    }
    return kept;
  }

  static GreedySpanner build(EdgeStream edges, double stretch, boolean inHops) {
    checkArgument(
        stretch >= 1 && Double.isFinite(stretch), "stretch must be at least 1: %s", stretch);
    return edges.runLast(new SpannerPass(stretch, inHops));
  }
}
