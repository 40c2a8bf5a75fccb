package io.sluice.graph.testing;

import io.sluice.graph.testing.Graphs.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded streams with deletions, of the kinds that trouble sketches. */
public final class DynamicStreams {
  private DynamicStreams() {}

  /** Returns one of five kinds of stream, by the seed, over about this many vertices. */
  public static List<Edge> of(int vertices, int seed) {
    List<Edge> dense = Graphs.random(vertices, 0.9, seed);
    List<Edge> records =
        switch (seed % 5) {
          case 0 -> afterDense(Graphs.random(vertices, 1.2 / vertices, seed + 1), dense);
          case 1 -> bridged(dense, vertices, seed % 2 == 0, seed);
          case 2 ->
              FinalGraph.churn(Graphs.raw(Graphs.random(vertices, 0.2, seed), seed), dense, 1);
          case 3 -> afterDense(cycle(vertices - seed % 2), dense);
          default -> FinalGraph.churn(nearlyBipartite(dense, seed), cycle(vertices), seed);
        };
    return seed % 3 == 0 ? FinalGraph.scattered(records) : records;
  }

  /** Returns a stream that inserts both lists, and then deletes all of the dense one. */
  public static List<Edge> afterDense(List<Edge> lasting, List<Edge> dense) {
    List<Edge> records = new ArrayList<>(dense);
    records.addAll(lasting);
    dense.forEach(
        edge ->
            records.add(
                new Edge(/* source= */ edge.target(), /* target= */ edge.source(), 1, true)));
    return records;
  }

  public static List<Edge> cycle(int vertices) {
    List<Edge> edges = new ArrayList<>();
    for (int v = 0; v < vertices; v++) {
      edges.add(new Edge(v, (v + 1) % vertices));
    }
    return edges;
  }

  /** Two dense halves, and a bridge that is inserted twice and deleted once or twice. */
  private static List<Edge> bridged(List<Edge> half, int vertices, boolean cut, int seed) {
    List<Edge> lasting = new ArrayList<>(half);
    half.forEach(edge -> lasting.add(new Edge(edge.source() + vertices, edge.target() + vertices)));
    Edge bridge = new Edge(seed % vertices, vertices + 1);
    List<Edge> passing = new ArrayList<>(List.of(bridge));
    (cut ? passing : lasting).add(bridge);
    return FinalGraph.churn(lasting, passing, seed);
  }

  private static List<Edge> nearlyBipartite(List<Edge> dense, int seed) {
    List<Edge> edges = new ArrayList<>(dense);
    edges.removeIf(edge -> (edge.source() + edge.target()) % 2 == 0);
    if (new Random(seed * 7919L).nextInt(1000) < 500) {
      edges.add(new Edge(3, 5));
    }
    return edges;
  }
}
