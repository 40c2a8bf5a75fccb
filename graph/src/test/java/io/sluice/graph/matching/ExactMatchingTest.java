package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactMatchingTest {
  @Test
  void provesItsOwnAnswerOnGraphsWithNestedBlossoms() {
    for (int seed = 0; seed < 1500; seed++) {
      List<Edge> edges = Cases.random(seed % 50 == 0 ? 3000 : 120, seed);
      Matching matching = ExactMatching.match(Cases.stream(edges));
      Cases.assertMatches(matching, edges);
      assertThat(matching.provenRatio()).as("seed %s", seed).isBetween(1 - 1e-14, 1.0);
    }
  }

  @Test
  void agreesWithJGraphT() {
    int theirs = 0;
    for (int seed = 0; seed < 1000; seed++) {
      List<Edge> edges = Cases.random(40, seed);
      EdgeStream stream = Cases.stream(edges);
      ExactMatching.Reference reference = ExactMatching.reference(stream, Duration.ofSeconds(2));
      Matching own = ExactMatching.match(Cases.stream(edges));
      Cases.assertMatches(reference.matching(), edges);
      assertThat(own.weight()).isCloseTo(reference.matching().weight(), withinPercentage(1e-10));
      theirs += reference.solvedBy().equals("jgrapht") ? 1 : 0;
    }
    assertThat(theirs).isGreaterThan(950);
  }
}
