package io.sluice.graph.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.testing.FinalGraph;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class MinimumForestTest {
  @Test
  void weighsWhatJGraphTsDoesAndIsTheSameOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 90; seed++) {
      Random random = new Random(seed);
      List<Edge> records = new ArrayList<>();
      for (Edge edge : Graphs.raw(Graphs.random(90, seed % 2 == 0 ? 0.02 : 0.3, seed), seed)) {
        double weight = seed % 3 == 0 ? random.nextInt(4) - 1 : random.nextGaussian();
        records.add(new Edge(edge.source(), edge.target(), weight, false));
      }
      if (seed % 5 == 0) {
        records.sort(Comparator.comparingDouble(Edge::weight).reversed());
      }
      Graph<Long, DefaultWeightedEdge> graph = FinalGraph.of(records);
      SpanningForest alone = Connectivity.minimumForest(Graphs.stream(records, 1), 1);
      ComponentChecks.assertSpanningForest(alone.edges(), graph);
      assertThat(alone.weight())
          .isCloseTo(
              new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getWeight(), within(1e-9));
      assertThat(records)
          .containsAll(
              alone.edges().stream()
                  .map(edge -> new Edge(edge.source(), edge.target(), edge.weight(), false))
                  .toList());
      assertThat(Connectivity.minimumForest(Graphs.stream(records, 3), 1)).isEqualTo(alone);
    }
  }

  @Test
  void memoryFollowsTheVerticesEvenWhenEveryEdgeImproves() {
    EdgeList list = new EdgeList();
    for (int i = 0; i < 100_000; i++) {
      list.add(i % 97, i % 89, -i);
    }
    EdgeStream edges = list.stream(1);
    assertThat(Connectivity.minimumForest(edges, 1).edges()).hasSize(96);
    assertThat(edges.usage().memoryBytes()).isLessThan(97 * 100);
  }

  @Test
  void takesDeletionsOnlyWithoutWeights() {
    EdgeList list = new EdgeList().add(1, 2).add(2, 3).add(3, 4).delete(3, 2);
    assertThat(Connectivity.minimumForest(list.stream(), 1).weight()).isEqualTo(2);
    assertThatThrownBy(() -> Connectivity.minimumForest(list.add(4, 5, 2.5).stream(), 1))
        .isInstanceOf(DeletionException.class);
  }

  @Test
  void refusesAWeightThatOverflows() {
    EdgeStream edges = new EdgeList().add(1, 2, 1e308).add(2, 3, 1e308).stream();
    assertThatThrownBy(() -> Connectivity.minimumForest(edges, 1)).hasMessageContaining("overflow");
  }
}
