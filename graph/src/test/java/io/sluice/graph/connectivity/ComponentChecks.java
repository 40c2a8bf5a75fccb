package io.sluice.graph.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.util.UnionFind;

/** Checks results against JGraphT. */
final class ComponentChecks {
  private ComponentChecks() {}

  static void assertDescribes(Components found, Graph<Long, ?> graph) {
    List<Set<Long>> sets = new ConnectivityInspector<>(graph).connectedSets();
    assertThat(found.count()).isEqualTo(sets.size());
    assertThat(found.largest()).isEqualTo(sets.stream().mapToInt(Set::size).max().orElse(0));
    assertThat(found.vertices()).isEqualTo(graph.vertexSet().size());
    assertThat(found.bipartite()).isEqualTo(GraphTests.isBipartite(graph));
    assertThat(found.labels().vertices().boxed().toList())
        .isEqualTo(graph.vertexSet().stream().sorted().toList());
    for (Set<Long> set : sets) {
      assertThat(set.stream().map(found.labels()::of).distinct())
          .containsExactly(Collections.min(set));
    }
    assertSpanningForest(found.forest(), graph);
  }

  static void assertSpanningForest(List<Edge> forest, Graph<Long, ?> graph) {
    UnionFind<Long> trees = new UnionFind<>(graph.vertexSet());
    for (Edge edge : forest) {
      assertThat(graph.containsEdge(edge.source(), edge.target())).as("%s is live", edge).isTrue();
      assertThat(trees.inSameSet(edge.source(), edge.target())).isFalse();
      trees.union(edge.source(), edge.target());
    }
    assertThat(graph.vertexSet().size() - forest.size())
        .isEqualTo(new ConnectivityInspector<>(graph).connectedSets().size());
  }
}
