package io.sluice.graph.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.sluice.core.testing.RealData;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.connectivity.Connectivity;
import io.sluice.graph.input.EdgeFiles;
import io.sluice.graph.norms.MatrixNorms;
import io.sluice.graph.norms.Norms;
import io.sluice.graph.testing.FinalGraph;
import io.sluice.graph.testing.Graphs;
import java.util.List;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Forests, spanners, distances and norms of raw public files. */
class RealGraphsTest {
  @TestFactory
  Stream<DynamicTest> forestSpannerAndDistancesAgreeWithJGraphT() {
    Stream<String> names =
        Stream.of("rome99.gr", "ca-GrQc.txt", "netscience.mtx", "USAir97.net", "lesmis.graph");
    return DynamicTest.stream(
        names,
        name -> name,
        name -> {
          try (EdgeStream edges = EdgeFiles.open(RealData.file(name))) {
            List<Graphs.Edge> records = Graphs.records(edges);
            Graph<Long, DefaultWeightedEdge> graph = FinalGraph.of(records);
            assertThat(Connectivity.minimumForest(edges, 1).weight())
                .isCloseTo(
                    new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getWeight(),
                    withinPercentage(1e-9));
            assertStretch(edges, graph);
            assertDistances(edges, graph, records.get(0).source());
          }
        });
  }

  private static void assertStretch(EdgeStream edges, Graph<Long, DefaultWeightedEdge> graph) {
    List<Graphs.Edge> kept =
        Spanners.greedy(edges, 3).stream()
            .map(edge -> new Graphs.Edge(edge.source(), edge.target(), edge.weight(), false))
            .toList();
    assertThat(kept)
        .hasSizeLessThan(graph.edgeSet().size())
        .allMatch(edge -> graph.containsEdge(edge.source(), edge.target()));
    var paths = new BidirectionalDijkstraShortestPath<>(FinalGraph.of(kept));
    for (DefaultWeightedEdge edge : graph.edgeSet()) {
      assertThat(paths.getPathWeight(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
          .isLessThanOrEqualTo(3 * graph.getEdgeWeight(edge) * (1 + 1e-12));
    }
  }

  private static void assertDistances(
      EdgeStream edges, Graph<Long, DefaultWeightedEdge> graph, long source) {
    var paths = new BFSShortestPath<>(graph).getPaths(source);
    Reach reach = Distances.from(edges, source, 20).orElseThrow();
    assertThat(reach.exact()).isTrue();
    assertThat(reach.distances())
        .hasSameSizeAs(new ConnectivityInspector<>(graph).connectedSetOf(source))
        .allMatch(hops -> paths.getPath(hops.vertex()).getLength() == hops.high());
  }

  @TestFactory
  Stream<DynamicTest> diameterBoundsHoldJGraphTsAnswer() {
    return DynamicTest.stream(
        Stream.of("homer.col", "netscience.mtx", "USAir97.net", "out.moreno_crime_crime"),
        name -> name,
        name -> {
          try (EdgeStream edges = EdgeFiles.open(RealData.file(name))) {
            int truth = DistancesTest.diameter(FinalGraph.of(Graphs.records(edges)));
            Diameter found = Distances.diameter(edges, 32);
            assertThat(truth).isBetween(found.low(), found.high());
            assertThat(found.high()).isLessThanOrEqualTo(found.low() + 1);
            assertThat(found.vertices()).isEqualTo(RealData.graph(name).count("largest"));
          }
        });
  }

  @Test
  void normsOfAFileWithBothDirectionsAreThoseOfItsSimpleGraph() {
    RealData.Expected graph = RealData.graph("ca-GrQc.txt");
    try (EdgeStream edges = EdgeFiles.open(graph.file())) {
      Norms held = MatrixNorms.of(edges, MatrixNorms.DEFAULT_SAMPLES, 1, 1);
      Norms streamed = MatrixNorms.of(edges, 1000, 50, 1);
      assertThat(held.frobenius()).isEqualTo(Math.sqrt(2.0 * graph.count("edges")));
      assertThat(streamed.frobenius()).isEqualTo(held.frobenius());
      assertThat(streamed.spectral()).isCloseTo(held.spectral(), withinPercentage(1e-4));
    }
  }
}
