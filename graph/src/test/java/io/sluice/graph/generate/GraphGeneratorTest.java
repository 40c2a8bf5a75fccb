package io.sluice.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sluice.core.testing.Chance;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GraphGeneratorTest {
  private static List<Edge> records(GraphGenerator generator, long seed) {
    return Graphs.records(generator.generate(seed).stream());
  }

  private static Edge pair(Edge edge) {
    return new Edge(Math.min(edge.source(), edge.target()), Math.max(edge.source(), edge.target()));
  }

  private static Set<Edge> pairs(List<Edge> records) {
    return records.stream().map(GraphGeneratorTest::pair).collect(Collectors.toSet());
  }

  private static void assertSimple(List<Edge> records, int vertices) {
    assertThat(pairs(records))
        .hasSameSizeAs(records)
        .allMatch(edge -> edge.source() < edge.target() && edge.target() < vertices);
  }

  @Test
  void rmatIsSimpleAndHasTheEdgesThatItsProbabilitiesPredict() {
    int scale = 7;
    double[] quadrants = {0.57, 0.19, 0.19, 0.05};
    double expected = 0;
    for (int u = 0; u < 1 << scale; u++) {
      for (int v = 0; v < u; v++) {
        double cell = 1;
        for (int bit = 0; bit < scale; bit++) {
          cell *= quadrants[2 * (u >> bit & 1) + (v >> bit & 1)];
        }
        expected += 1 - Math.pow(1 - 2 * cell, 16 << scale);
      }
    }
    GraphGenerator rmat = GraphGenerator.rmat(scale);
    assertSimple(records(rmat, 1), 1 << scale);
    double[] sizes = Chance.trials(400, seed -> (double) rmat.generate(seed).edges());
    Chance.assertUnbiased("R-MAT edges", sizes, expected, 0.01);
  }

  @Test
  void gnmHasExactlyItsEdgesAtEveryDensity() {
    for (int n : new int[] {0, 1, 2, 7, 8, 60}) {
      int all = n * (n - 1) / 2;
      for (int m : new int[] {0, all / 20, all / 2, all}) {
        List<Edge> records = records(GraphGenerator.gnm(n, m), n);
        assertThat(records).hasSize(m);
        assertSimple(records, n);
      }
    }
  }

  @Test
  void gnmIsUniform() {
    for (int m : new int[] {4, 30}) {
      long hits = 0;
      for (int seed = 0; seed < 20_000; seed++) {
        Set<Edge> edges = new HashSet<>();
        GraphGenerator.gnm(12, m)
            .generate(seed)
            .forEach((u, v, weight, deleted) -> edges.add(pair(new Edge(u, v))));
        hits += edges.contains(new Edge(5, 11)) ? 1 : 0;
      }
      Chance.assertFrequency("one pair among " + m, hits, 20_000, m / 66.0);
    }
  }

  @Test
  void plantedHasExactlyItsTriangles() {
    for (int triangles : new int[] {0, 1, 17, 60}) {
      List<Edge> records = records(GraphGenerator.planted(100, 400, triangles), triangles);
      assertSimple(records, 100);
      Set<Edge> edges = pairs(records);
      long found = 0;
      for (Edge edge : edges) {
        found +=
            LongStream.range(edge.target() + 1, 100)
                .filter(w -> edges.contains(new Edge(edge.source(), w)))
                .filter(w -> edges.contains(new Edge(edge.target(), w)))
                .count();
      }
      assertThat(edges).hasSize(400);
      assertThat(found).isEqualTo(triangles);
    }
  }

  @Test
  void ordersRearrangeTheSameWeightedEdges() {
    GraphGenerator graph = GraphGenerator.gnm(50, 300).withWeights(9);
    Comparator<Edge> ascending =
        Comparator.comparingLong(Edge::source).thenComparingLong(Edge::target);
    List<Edge> random = records(graph, 3);
    List<Edge> sorted = records(graph.inOrder(EdgeOrder.SORTED), 3);
    List<Edge> incidence = records(graph.inOrder(EdgeOrder.INCIDENCE), 3);
    assertThat(random).isEqualTo(records(graph, 3)).isNotEqualTo(records(graph, 4));
    assertThat(sorted).isSortedAccordingTo(ascending).isNotEqualTo(random);
    assertThat(pairs(sorted)).isEqualTo(pairs(random));
    assertThat(incidence)
        .hasSize(600)
        .isSortedAccordingTo(ascending)
        .containsAll(random)
        .containsAll(random.stream().map(Edge::reversed).toList());
    assertThat(random.stream().map(Edge::weight).distinct().sorted())
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0);
  }

  @Test
  void eachDeletionFollowsItsInsertion() {
    for (double share : new double[] {0.01, 0.3, 1}) {
      Set<Edge> live = new HashSet<>();
      for (Edge record : records(GraphGenerator.gnm(80, 1000).withDeletions(share), 5)) {
        assertThat(record.deleted() ? live.remove(pair(record)) : live.add(pair(record))).isTrue();
      }
      assertThat(live).hasSize(1000 - (int) Math.round(1000 * share));
    }
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> GraphGenerator.gnm(4, 7));
    assertThatIllegalArgumentException().isThrownBy(() -> GraphGenerator.planted(10, 8, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> GraphGenerator.planted(6, 9, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> GraphGenerator.rmat(28));
  }

  @Test
  void zipfItemsFollowTheirLaw() {
    int[] items = ZipfItems.of(50, 1.2, 1).limit(200_000).toArray();
    double total = IntStream.rangeClosed(1, 50).mapToDouble(i -> Math.pow(i, -1.2)).sum();
    for (int item : new int[] {1, 2, 50}) {
      long seen = IntStream.of(items).filter(i -> i == item).count();
      Chance.assertFrequency("item " + item, seen, items.length, Math.pow(item, -1.2) / total);
    }
  }
}
