package io.sluice.graph.triangles;

import io.sluice.graph.testing.Graphs.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The right answers for a list of records, from JGraphT and by brute force. */
final class Truth {
  private final Graph<Long, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);

  Truth(List<Edge> records) {
    // JGraphT miscounts triangles unless each vertex is one shared object.
    Map<Long, Long> interned = new HashMap<>();
    Map<Edge, Integer> copies = new HashMap<>();
    for (Edge record : records) {
      Long u = interned.computeIfAbsent(Math.min(record.source(), record.target()), id -> id);
      Long v = interned.computeIfAbsent(Math.max(record.source(), record.target()), id -> id);
      graph.addVertex(u);
      graph.addVertex(v);
      if (!u.equals(v)) {
        if (copies.merge(new Edge(u, v), record.deleted() ? -1 : 1, Integer::sum) > 0) {
          graph.addEdge(u, v);
        } else {
          graph.removeEdge(u, v);
        }
      }
    }
  }

  double triangles() {
    return (double) GraphMetrics.getNumberOfTriangles(graph);
  }

  double transitivity() {
    double paths =
        graph.vertexSet().stream().mapToDouble(graph::degreeOf).map(d -> d * (d - 1) / 2).sum();
    return paths == 0 ? 0 : 3 * triangles() / paths;
  }

  long cliques(int size) {
    return cliquesAmong(List.copyOf(graph.vertexSet()), size);
  }

  long cliquesAt(long vertex, int size) {
    return cliquesAmong(adjacent(vertex, List.copyOf(graph.vertexSet())), size - 1);
  }

  private long cliquesAmong(List<Long> vertices, int size) {
    if (size == 1) {
      return vertices.size();
    }
    long cliques = 0;
    for (int i = 0; i < vertices.size(); i++) {
      cliques += cliquesAmong(adjacent(vertices.get(i), vertices.subList(0, i)), size - 1);
    }
    return cliques;
  }

  private List<Long> adjacent(Long vertex, List<Long> vertices) {
    return vertices.stream().filter(other -> graph.containsEdge(vertex, other)).toList();
  }

  /** Returns the records with a share of them deleted, each at a random later place. */
  static List<Edge> withDeletions(List<Edge> insertions, double share, long seed) {
    Random random = new Random(seed);
    List<Edge> records = new ArrayList<>();
    List<Edge> backwards = new ArrayList<>(insertions);
    Collections.reverse(backwards);
    for (Edge edge : backwards) {
      if (random.nextDouble() < share) {
        records.add(
            random.nextInt(records.size() + 1),
            new Edge(/* source= */ edge.target(), /* target= */ edge.source(), 1, true));
      }
      records.add(edge);
    }
    Collections.reverse(records);
    return records;
  }
}
