package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.testing.DynamicStreams;
import io.sluice.graph.testing.FinalGraph;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.ScatteredStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class MaximalMatchingTest {
  private static void assertSound(Matching found, List<Graphs.Edge> records, boolean complete) {
    Graph<Long, DefaultWeightedEdge> graph = FinalGraph.of(records);
    Set<Long> matched = new HashSet<>();
    for (Edge edge : found.edges()) {
      assertThat(graph.containsEdge(edge.source(), edge.target())).isTrue();
      assertThat(matched.add(edge.source()) && matched.add(edge.target())).isTrue();
    }
    int optimum =
        new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges().size();
    assertThat(found.upperBound()).isGreaterThanOrEqualTo(optimum);
    if (complete) {
      assertThat(found.upperBound()).isLessThanOrEqualTo(2.0 * found.edges().size());
      assertThat(graph.edgeSet())
          .allMatch(
              edge ->
                  matched.contains(graph.getEdgeSource(edge))
                      || matched.contains(graph.getEdgeTarget(edge)));
    }
  }

  @Test
  void isMaximalInLogarithmicallyManyPasses() {
    for (int seed = 0; seed < 100; seed++) {
      List<Graphs.Edge> records = DynamicStreams.of(80, seed);
      EdgeStream edges =
          seed % 4 == 0 ? new ScatteredStream(records, 3) : Graphs.stream(records, seed % 4);
      Matching found = MaximalMatching.match(edges, 7, seed);
      assertThat(edges.usage().warnings()).isEmpty();
      assertSound(found, records, true);
    }
  }

  @Test
  void saysSoWhenThePassesRunOut() {
    List<Graphs.Edge> records = Graphs.random(300, 0.5, 1);
    EdgeStream edges = Graphs.stream(records, 2);
    Matching found = MaximalMatching.match(edges, 1, 1);
    assertThat(edges.usage().warnings()).singleElement().asString().contains("may not be maximal");
    assertSound(found, records, false);
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    List<Graphs.Edge> records = DynamicStreams.of(120, 2);
    assertThat(MaximalMatching.match(Graphs.stream(records, 3), 9, 1))
        .isEqualTo(MaximalMatching.match(Graphs.stream(records, 1), 9, 1));
  }

  @Test
  void warnsThatItIgnoresWeights() {
    EdgeStream edges = new EdgeList().add(1, 2, 5).add(2, 3).add(4, 4).delete(2, 3).stream();
    assertThat(MaximalMatching.match(edges, 4, 1).edges()).containsExactly(new Edge(1, 2, 1));
    assertThat(edges.usage().warnings()).singleElement().asString().contains("ignores weights");
  }
}
