package io.sluice.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** What a JGraphT user would write: load a clean edge list, then count triangles or components. */
final class JGraphTPeer {
  private JGraphTPeer() {}

  public static void main(String[] args) throws IOException {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    // JGraphT's triangle count compares vertices by identity.
    Map<String, Integer> vertices = new HashMap<>();
    try (BufferedReader lines = Files.newBufferedReader(Path.of(args[1]))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        StringTokenizer fields = new StringTokenizer(line);
        Integer source = vertices.computeIfAbsent(fields.nextToken(), Integer::valueOf);
        Integer target = vertices.computeIfAbsent(fields.nextToken(), Integer::valueOf);
        Graphs.addEdgeWithVertices(graph, source, target);
      }
    }
    System.out.println(
        args[0].equals("triangles")
            ? GraphMetrics.getNumberOfTriangles(graph)
            : new ConnectivityInspector<>(graph).connectedSets().size());
  }
}
