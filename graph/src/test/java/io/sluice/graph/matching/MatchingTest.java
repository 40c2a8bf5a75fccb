package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sluice.graph.Edge;
import io.sluice.graph.input.GraphEdges;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class MatchingTest {
  private final Graph<String, String> graph = new DirectedWeightedPseudograph<>(null, null);

  @Test
  void becomesAJGraphTMatchingOfTheGraphsOwnEdges() {
    add("a", "b", "light", 1);
    add("b", "a", "heavy", 5);
    add("b", "c", "middle", 6);
    add("c", "d", "end", 3);
    add("e", "e", "loop", 9);
    GraphEdges<String, String> edges = GraphEdges.of(graph);
    MatchingAlgorithm.Matching<String, String> matching =
        KernelMatching.match(edges, 1).toJGraphT(edges);
    assertThat(matching.getEdges()).containsExactlyInAnyOrder("heavy", "end");
    assertThat(matching.getWeight()).isEqualTo(8);
    assertThat(matching.getGraph()).isSameAs(graph);
    assertThat(matching.isMatched("e")).isFalse();
  }

  @Test
  void refusesAGraphThatLacksItsEdges() {
    add("a", "b", "only", 1);
    Matching other = new Matching(List.of(new Edge(0, 1, 2)), 2);
    assertThatIllegalArgumentException().isThrownBy(() -> other.toJGraphT(GraphEdges.of(graph)));
  }

  private void add(String source, String target, String edge, double weight) {
    graph.addVertex(source);
    graph.addVertex(target);
    graph.addEdge(source, target, edge);
    graph.setEdgeWeight(edge, weight);
  }
}
