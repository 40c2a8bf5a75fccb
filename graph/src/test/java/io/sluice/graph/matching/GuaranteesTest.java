package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.pass.DeletionException;
import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
  @Test
  void everySolverKeepsItsRatioAndItsBoundAgainstBruteForce() {
    List<MatchingSolver> solvers = weighing();
    for (int seed = 0; seed < 2000; seed++) {
      List<Edge> edges = Cases.random(10, seed);
      BigDecimal optimum = Cases.bruteForce(edges);
      for (MatchingSolver solver : solvers) {
        Matching matching = solver.match(Cases.stream(edges), seed);
        check(solver.name() + ", seed " + seed, matching, edges, optimum, solver.guaranteedRatio());
      }
    }
  }

  @Test
  void onePassOfTheKernelIsNeverBelowLocalRatio() {
    for (int seed = 0; seed < 1000; seed++) {
      List<Edge> edges = Cases.random(10, ~seed);
      EdgeStream stream = Cases.stream(edges);
      Matching matching = KernelMatching.match(stream, 1, seed);
      assertThat(stream.usage().passes()).isOne();
      check("seed " + seed, matching, edges, Cases.bruteForce(edges), 1 / 2.1);
      assertThat(matching.weight())
          .isGreaterThanOrEqualTo(LocalRatioMatching.match(stream).weight());
    }
  }

  @Test
  void theKernelsBoundHoldsOnAStreamWithNoOrder() {
    for (int seed = 0; seed < 300; seed++) {
      List<Edge> edges = Cases.random(10, seed);
      Matching matching = KernelMatching.match(Cases.scattered(edges, 2), 1 + seed % 3, seed);
      check("seed " + seed, matching, edges, Cases.bruteForce(edges), 0);
    }
  }

  @Test
  void localRatioKeepsItsRatioWhileItDropsEdges() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      double epsilon = new double[] {1, 0.5, 0.1, 0.01}[seed % 4];
      double growth = 1 + epsilon * random.nextDouble();
      List<Edge> edges =
          Cases.uniform(3 + seed % 5, 400, i -> Math.pow(growth, i) * (1 + random.nextDouble()));
      LocalRatioMatching fed = LocalRatioMatching.start(epsilon);
      edges.forEach(edge -> fed.add(edge.source(), edge.target(), edge.weight()));
      check("seed " + seed, fed.matching(), edges, Cases.bruteForce(edges), 1 / (2 + epsilon));
    }
  }

  @Test
  void boundsHoldAtBothEndsOfTheRangeOfDoubles() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      double unit = seed % 2 == 0 ? Double.MIN_VALUE : 1e288;
      List<Edge> edges = Cases.uniform(3 + seed % 6, 20, i -> unit * random.nextInt(30));
      BigDecimal optimum = Cases.bruteForce(edges);
      for (MatchingSolver solver : weighing()) {
        check(solver.name() + seed, solver.match(Cases.stream(edges), seed), edges, optimum, 0);
      }
    }
  }

  @Test
  void everySolverRefusesDeletionsAndWeightsThatWouldOverflow() {
    for (MatchingSolver solver : weighing()) {
      assertThatThrownBy(() -> solver.match(new EdgeList().add(1, 2).delete(1, 2).stream(), 1))
          .isInstanceOf(DeletionException.class);
      assertThatThrownBy(() -> solver.match(new EdgeList().add(1, 2, 1e308).stream(), 1))
          .hasMessageContaining("scale the weights");
    }
  }

  private static List<MatchingSolver> weighing() {
    return MatchingSolvers.all().values().stream().filter(MatchingSolver::usesWeights).toList();
  }

  private static void check(
      String what, Matching matching, List<Edge> edges, BigDecimal optimum, double ratio) {
    Cases.assertMatches(matching, edges);
    assertThat(optimum)
        .as(what)
        .isBetween(Cases.exactWeight(matching), new BigDecimal(matching.upperBound()));
    assertThat(matching.weight())
        .as(what)
        .isGreaterThanOrEqualTo(optimum.doubleValue() * ratio * (1 - 1e-15));
    assertThat(matching.provenRatio()).as(what).isGreaterThanOrEqualTo(ratio * (1 - 1e-13));
  }
}
