package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
  @Test
  void everySolverKeepsItsRatioAndItsBoundAgainstBruteForce() {
    List<MatchingSolver> solvers = MatchingSolvers.all();
    for (int seed = 0; seed < 2500; seed++) {
      List<Edge> edges = Cases.random(10, seed);
      BigDecimal optimum = Cases.bruteForce(edges);
      for (MatchingSolver solver : solvers) {
        Matching matching = solver.match(Cases.stream(edges), seed);
        check(solver.name() + ", seed " + seed, matching, edges, optimum, solver.guaranteedRatio());
      }
    }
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
