package io.sluice.graph.internal.matching;

/** Both directions of every edge, as arcs grouped by the vertex that they leave. */
final class Adjacency {
  private final int[] starts;
  private final int[] heads;
  private final double[] weights;

  Adjacency(int vertices, EdgeArrays edges) {
    starts = new int[vertices + 1];
    heads = new int[2 * edges.size()];
    weights = new double[heads.length];
    for (int edge = 0; edge < edges.size(); edge++) {
      starts[edges.source(edge)]++;
      starts[edges.target(edge)]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    for (int edge = edges.size() - 1; edge >= 0; edge--) {
      prepend(edges.source(edge), edges.target(edge), edges.weight(edge));
      prepend(edges.target(edge), edges.source(edge), edges.weight(edge));
    }
  }

  private void prepend(int tail, int head, double weight) {
    int arc = --starts[tail];
    heads[arc] = head;
    weights[arc] = weight;
  }

  double heaviest(int vertex) {
    double heaviest = 0;
    for (int arc = firstArc(vertex); arc < endArc(vertex); arc++) {
      heaviest = Math.max(heaviest, weights[arc]);
    }
    return heaviest;
  }

  int firstArc(int vertex) {
    return starts[vertex];
  }

  int endArc(int vertex) {
    return starts[vertex + 1];
  }

  int degree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  int head(int arc) {
    return heads[arc];
  }

  double weight(int arc) {
    return weights[arc];
  }
}
