package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.generate.GraphGenerator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelMatchingTest {
  @Test
  void comesWithinTwoPercentOnASkewedGraphAndProvesIt() {
    EdgeStream edges = GraphGenerator.rmat(13).withWeights(10_000).generate(1).stream();
    double optimum = ExactMatching.match(edges).weight();
    Matching matching = KernelMatching.match(edges, 1);
    assertThat(matching.provenRatio()).isGreaterThan(0.98);
    assertThat(optimum).isBetween(matching.weight(), matching.upperBound());
    assertThat(KernelMatching.match(edges, 1, 1).weight()).isGreaterThan(0.88 * optimum);
  }

  @Test
  void theBoundIsTightOnOddCyclesAndThenItStops() {
    List<Edge> triangles = new ArrayList<>();
    for (int v = 0; v < 300; v++) {
      triangles.add(new Edge(v, v / 3 * 3 + (v + 1) % 3, 1));
    }
    EdgeStream once = Cases.stream(triangles);
    assertThat(KernelMatching.match(once, 1).upperBound()).isEqualTo(100);
    assertThat(once.usage().passes()).isOne();

    // Repeats hide that every edge was kept, so the proof takes a pass.
    triangles.addAll(List.copyOf(triangles));
    EdgeStream twice = Cases.stream(triangles);
    assertThat(KernelMatching.match(twice, 1).upperBound()).isEqualTo(100);
    assertThat(twice.usage().passes()).isEqualTo(2);
  }

  @Test
  void enoughPassesProveTheOptimum() {
    for (int seed = 0; seed < 150; seed++) {
      List<Edge> edges = Cases.random(150, seed);
      Matching matching = KernelMatching.match(Cases.stream(edges), 100, seed);
      Cases.assertMatches(matching, edges);
      assertThat(matching.provenRatio()).as("seed %s", seed).isGreaterThanOrEqualTo(0.9998);
      assertThat(matching.upperBound())
          .isGreaterThanOrEqualTo(ExactMatching.match(Cases.stream(edges)).weight());
    }
  }

  @Test
  void theAnswerDoesNotDependOnThreads() {
    for (int seed = 0; seed < 60; seed++) {
      List<Edge> edges = Cases.random(300, seed);
      assertThat(KernelMatching.match(Cases.stream(edges, 2 + seed % 3), seed))
          .isEqualTo(KernelMatching.match(Cases.stream(edges, 1), seed));
    }
  }

  @Test
  void withNoOrderTheAnswerDependsOnNeitherOrderNorSplits() {
    for (int seed = 0; seed < 60; seed++) {
      List<Edge> edges = Cases.random(seed % 2 == 0 ? 12 : 200, seed);
      Matching whole = KernelMatching.match(Cases.scattered(edges, 1), seed);
      Collections.shuffle(edges, new Random(seed));
      assertThat(KernelMatching.match(Cases.scattered(edges, 2 + seed % 7), seed)).isEqualTo(whole);
    }
  }

  @Test
  void doesWellWhenEveryVertexPrefersTheSameFew() {
    double[] appeal = new Random(1).doubles(200).toArray();
    List<Edge> edges = new ArrayList<>();
    for (int u = 0; u < appeal.length; u++) {
      for (int v = 0; v < u; v++) {
        edges.add(new Edge(u, v, appeal[u] + appeal[v]));
      }
    }
    assertThat(KernelMatching.match(Cases.stream(edges), 1).provenRatio()).isGreaterThan(0.98);
    assertThat(KernelMatching.match(Cases.scattered(edges, 3), 1).provenRatio())
        .isGreaterThan(0.98);
  }

  @Test
  void memoryFollowsVerticesAndNotEdges() {
    assertThat(memory(400_000)).isLessThan(memory(40_000) * 3 / 2);
  }

  private static long memory(int count) {
    Random random = new Random(count);
    EdgeStream edges = Cases.stream(Cases.uniform(2000, count, i -> random.nextDouble()));
    KernelMatching.match(edges, 1);
    return edges.usage().memoryBytes();
  }
}
