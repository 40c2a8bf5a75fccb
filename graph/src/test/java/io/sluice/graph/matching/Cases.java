package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.ScatteredStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Awkward graphs, and plain ways to judge a matching of them. */
final class Cases {
  private Cases() {}

  /** Returns records with loops, parallels and odd cycles, and one of many kinds of weight. */
  static List<Edge> random(int maxVertices, long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    int vertices = 2 + random.nextInt(maxVertices - 1);
    DoubleSupplier weights =
        switch (random.nextInt(9)) {
          case 0 -> () -> 1;
          case 1 -> () -> 1 + random.nextInt(3);
          case 2 -> () -> random.nextInt(21) - 8;
          case 3 -> () -> 100 + random.nextInt(20);
          case 4 -> () -> Math.pow(10, -12 + 27 * random.nextDouble());
          case 5 -> () -> 1e-12 * (1 + random.nextDouble());
          case 6 -> () -> 1e15 - random.nextInt(1000) / 8.0;
          case 7 -> () -> 0.1 * (1 + random.nextInt(5));
          default -> () -> 1 + random.nextInt(10_000);
        };
    // Edges between near vertices make many short odd cycles, and so nested blossoms.
    int reach = random.nextBoolean() ? vertices : 2 + random.nextInt(6);
    List<Edge> edges = new ArrayList<>();
    for (int left = random.nextInt(1 + vertices * (1 + random.nextInt(8))); left > 0; left--) {
      int source = random.nextInt(vertices);
      int target = (source + random.nextInt(reach + 1)) % vertices;
      edges.add(new Edge(source, target, weights.getAsDouble()));
    }
    if (random.nextInt(4) == 0) {
      edges.sort(Comparator.comparingDouble(Edge::weight));
    }
    return edges;
  }

  static EdgeStream stream(List<Edge> edges, int threads) {
    EdgeList list = new EdgeList();
    edges.forEach(edge -> list.add(edge.source(), edge.target(), edge.weight()));
    return list.stream(threads);
  }

  static EdgeStream stream(List<Edge> edges) {
    return stream(edges, 1);
  }

  /** Returns a stream that has no order, and runs each pass in serialized pieces. */
  static EdgeStream scattered(List<Edge> edges, int splits) {
    return new ScatteredStream(
        edges.stream()
            .map(e -> new Graphs.Edge(e.source(), e.target(), e.weight(), false))
            .toList(),
        splits);
  }

  /** Returns edges between random vertices, the i-th of which has weight {@code weights(i)}. */
  static List<Edge> uniform(int vertices, int count, IntToDoubleFunction weights) {
    Random random = new Random(vertices);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Edge(
                    random.nextInt(vertices), random.nextInt(vertices), weights.applyAsDouble(i)))
        .toList();
  }

  /** Returns the optimum with no rounding, by trying every subset of a few vertices. */
  static BigDecimal bruteForce(List<Edge> edges) {
    long last = edges.stream().mapToLong(e -> Math.max(e.source(), e.target())).max().orElse(0);
    BigDecimal[] best = new BigDecimal[2 << last];
    Arrays.fill(best, BigDecimal.ZERO);
    for (Edge edge : edges) {
      int ends = 1 << edge.source() | 1 << edge.target();
      BigDecimal weight = new BigDecimal(edge.weight());
      for (int set = 0; set < best.length && edge.source() != edge.target(); set++) {
        if ((set & ends) == ends) {
          best[set] = best[set].max(best[set ^ ends].add(weight));
        }
      }
    }
    return best[best.length - 1];
  }

  static BigDecimal exactWeight(Matching matching) {
    return matching.edges().stream()
        .map(edge -> new BigDecimal(edge.weight()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Asserts that the result is made of input records, as written, that share no vertex. */
  static void assertMatches(Matching matching, List<Edge> input) {
    Set<Edge> records = new HashSet<>(input);
    Set<Long> used = new HashSet<>();
    assertThat(matching.edges())
        .allMatch(records::contains, "a record of the input")
        .allMatch(edge -> edge.weight() > 0, "of positive weight")
        .allMatch(edge -> used.add(edge.source()) && used.add(edge.target()), "disjoint");
    assertThat(matching.weight())
        .isEqualTo(exactWeight(matching).doubleValue())
        .isLessThanOrEqualTo(matching.upperBound());
  }
}
