package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sluice.core.SluiceException;
import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactMatchingTest {
  @Test
  void provesItsOwnAnswerOnGraphsWithNestedBlossoms() {
    for (int seed = 0; seed < 1000; seed++) {
      List<Edge> edges = Cases.random(seed % 50 == 0 ? 3000 : 120, seed);
      Matching matching = ExactMatching.match(Cases.stream(edges));
      Cases.assertMatches(matching, edges);
      assertThat(matching.provenRatio()).as("seed %s", seed).isBetween(1 - 1e-14, 1.0);
    }
  }

  @Test
  void agreesWithJGraphT() {
    int theirs = 0;
    for (int seed = 0; seed < 500; seed++) {
      List<Edge> edges = Cases.random(40, seed);
      EdgeStream stream = Cases.stream(edges);
      ExactMatching.Reference reference = ExactMatching.reference(stream, Duration.ofSeconds(2));
      Matching own = ExactMatching.match(Cases.stream(edges));
      Cases.assertMatches(reference.matching(), edges);
      assertThat(own.weight()).isCloseTo(reference.matching().weight(), withinPercentage(1e-10));
      theirs += reference.exactBy().equals("jgrapht") ? 1 : 0;
    }
    // The reference falls back on Sluice where JGraphT falls short, which would hide a broken
    // setup.
    assertThat(theirs).isGreaterThan(470);
  }

  @Test
  void theBoundIsTheWeightOnWholeNumbers() {
    Random random = new Random(1);
    Matching matching =
        ExactMatching.match(
            Cases.stream(Cases.uniform(2000, 20_000, i -> random.nextInt(1 << 30))));
    assertThat(matching.upperBound()).isEqualTo(matching.weight());
  }

  @Test
  void aTinyEdgeIsNotLostBesideAHugeOne() {
    List<Edge> edges =
        List.of(
            new Edge(0, 1, 1e15),
            new Edge(2, 3, 2e-12),
            new Edge(3, 4, 3e-12),
            new Edge(4, 5, 2e-12));
    assertThat(ExactMatching.match(Cases.stream(edges)).edges())
        .containsExactlyInAnyOrder(edges.get(0), edges.get(1), edges.get(3));
  }

  @Test
  void aGraphTooLargeForJGraphTIsSolvedHereWithAReason() {
    EdgeStream path =
        Cases.stream(
            IntStream.range(0, 200_001).mapToObj(i -> new Edge(i, i + 1, 2 - i % 2)).toList());
    ExactMatching.Reference reference = ExactMatching.reference(path, Duration.ofMinutes(1));
    assertThat(reference.exactBy()).isEqualTo("sluice");
    assertThat(reference.matching().weight()).isEqualTo(200_002);
    assertThat(path.usage().warnings())
        .singleElement()
        .asString()
        .contains("this graph has 200001");
  }

  @Test
  void runningOutOfTimeIsAClearError() {
    EdgeStream edges = Cases.stream(Cases.uniform(50_000, 200_000, i -> 1000 + Math.sin(i)));
    assertThatThrownBy(() -> ExactMatching.reference(edges, Duration.ZERO))
        .isInstanceOf(SluiceException.class)
        .hasMessageContaining("no exact matching in 0 s");
  }
}
