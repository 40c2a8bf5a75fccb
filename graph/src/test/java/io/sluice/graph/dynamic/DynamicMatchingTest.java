package io.sluice.graph.dynamic;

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

class DynamicMatchingTest {
  private static void assertSound(MaximalMatching found, List<Graphs.Edge> records) {
    Graph<Long, DefaultWeightedEdge> graph = FinalGraph.of(records);
    Set<Long> matched = new HashSet<>();
    for (Edge edge : found.edges()) {
      assertThat(graph.containsEdge(edge.source(), edge.target())).isTrue();
      assertThat(matched.add(edge.source()) && matched.add(edge.target())).isTrue();
    }
    int optimum =
        new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges().size();
    assertThat(found.upperBound()).isGreaterThanOrEqualTo(optimum);
    if (found.complete()) {
      assertThat(found.upperBound()).isLessThanOrEqualTo(2L * found.edges().size());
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
      MaximalMatching found = DynamicMatching.maximal(edges, 7, seed);
      assertThat(found.complete()).isTrue();
      assertSound(found, records);
    }
  }

  @Test
  void saysSoWhenThePassesRunOut() {
    List<Graphs.Edge> records = Graphs.random(300, 0.5, 1);
    EdgeStream edges = Graphs.stream(records, 2);
    MaximalMatching found = DynamicMatching.maximal(edges, 1, 1);
    assertThat(found.complete()).isFalse();
    assertThat(edges.usage().warnings()).singleElement().asString().contains("may not be maximal");
    assertSound(found, records);
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    List<Graphs.Edge> records = DynamicStreams.of(120, 2);
    assertThat(DynamicMatching.maximal(Graphs.stream(records, 3), 9, 1))
        .isEqualTo(DynamicMatching.maximal(Graphs.stream(records, 1), 9, 1));
  }

  @Test
  void warnsThatItIgnoresWeights() {
    EdgeStream edges = new EdgeList().add(1, 2, 5).add(2, 3).add(4, 4).delete(2, 3).stream();
    assertThat(DynamicMatching.maximal(edges, 4, 1).edges()).containsExactly(new Edge(1, 2, 1));
    assertThat(edges.usage().warnings()).singleElement().asString().contains("ignores weights");
  }
}
