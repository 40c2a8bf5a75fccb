package io.sluice.graph.testing;

import io.sluice.graph.testing.Graphs.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The simple graph that a stream leaves, and streams that leave a given graph. */
public final class FinalGraph {
  private FinalGraph() {}

  /** Returns the live edges, each with the least weight that it was given. */
  public static Graph<Long, DefaultWeightedEdge> of(List<Edge> records) {
    Graph<Long, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Map<DefaultWeightedEdge, Integer> copies = new HashMap<>();
    for (Edge record : records) {
      graph.addVertex(record.source());
      graph.addVertex(record.target());
      if (record.source() == record.target()) {
        continue;
      }
      DefaultWeightedEdge edge = graph.getEdge(record.source(), record.target());
      if (edge == null) {
        edge = graph.addEdge(record.source(), record.target());
        graph.setEdgeWeight(edge, record.weight());
      }
      graph.setEdgeWeight(edge, Math.min(graph.getEdgeWeight(edge), record.weight()));
      if (copies.merge(edge, record.deleted() ? -1 : 1, Integer::sum) == 0) {
        graph.removeEdge(edge);
      }
    }
    return graph;
  }

  /** Returns a stream that inserts both lists, and deletes each passing edge some time later. */
  public static List<Edge> churn(List<Edge> lasting, List<Edge> passing, long seed) {
    Random random = new Random(seed);
    List<Edge> all = new ArrayList<>(passing);
    all.addAll(lasting);
    List<Integer> events = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      events.addAll(Collections.nCopies(i < passing.size() ? 2 : 1, i));
    }
    Collections.shuffle(events, random);
    boolean[] inserted = new boolean[all.size()];
    List<Edge> records = new ArrayList<>();
    for (int i : events) {
      Edge edge = random.nextBoolean() ? all.get(i) : all.get(i).reversed();
      records.add(new Edge(edge.source(), edge.target(), edge.weight(), inserted[i]));
      inserted[i] = true;
    }
    return records;
  }

  /** Returns the records with their ids spread over 64 bits. */
  public static List<Edge> scattered(List<Edge> records) {
    long odd = 0x2545f4914f6cdd1dL;
    return records.stream()
        .map(e -> new Edge(e.source() * odd, e.target() * odd, e.weight(), e.deleted()))
        .toList();
  }
}
