package io.sluice.graph.testing;

import io.sluice.core.pass.Pass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Small graphs for tests, as lists of records. */
public final class Graphs {
  public record Edge(long source, long target, double weight, boolean deleted) {
    public Edge(long source, long target) {
      this(source, target, 1, false);
    }

    public Edge reversed() {
      return new Edge(target, source, weight, deleted);
    }
  }

  private Graphs() {}

  /** Returns G(n, p) in random order. */
  public static List<Edge> random(int vertices, double density, long seed) {
    Random random = new Random(seed);
    List<Edge> edges = new ArrayList<>();
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density) {
          edges.add(random.nextBoolean() ? new Edge(u, v) : new Edge(v, u));
        }
      }
    }
    Collections.shuffle(edges, random);
    return edges;
  }

  /**
   * Returns the same simple graph as a raw file might have it: uneven repeats, reversals, loops.
   */
  public static List<Edge> raw(List<Edge> simple, long seed) {
    Random random = new Random(seed);
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : simple) {
      int copies = random.nextInt(20) == 0 ? 1 + random.nextInt(12) : 1 + random.nextInt(2);
      for (int i = 0; i < copies; i++) {
        edges.add(random.nextBoolean() ? edge : edge.reversed());
      }
      if (random.nextInt(25) == 0) {
        edges.add(new Edge(edge.source(), edge.source()));
      }
    }
    Collections.shuffle(edges, random);
    return edges;
  }

  public static EdgeStream stream(List<Edge> edges, int threads) {
    EdgeList list = new EdgeList();
    for (Edge edge : edges) {
      if (edge.deleted()) {
        list.delete(edge.source(), edge.target());
      } else {
        list.add(edge.source(), edge.target(), edge.weight());
      }
    }
    return list.stream(threads);
  }

  /** Returns every record of a stream, in order. */
  public static List<Edge> records(EdgeStream edges) {
    return edges.run(new Collect());
  }

  private static final class Collect implements Pass<EdgeBatch, List<Edge>> {
    @Override
    public List<Edge> start() {
      return new ArrayList<>();
    }

    @Override
    public void fold(List<Edge> all, EdgeBatch batch) {
      for (int i = 0; i < batch.size(); i++) {
        all.add(new Edge(batch.source(i), batch.target(i), batch.weight(i), batch.deleted(i)));
      }
    }

    @Override
    public boolean acceptsDeletions() {
      return true;
    }
  }
}
