package io.sluice.graph.triangles;

import static io.sluice.graph.triangles.Estimates.fed;
import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.testing.Chance;
import io.sluice.core.testing.RealData;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeFiles;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The one-pass estimators on public graphs. */
class OnePassAccuracyTest {
  private static List<Edge> records(String name) {
    try (EdgeStream edges = EdgeFiles.open(RealData.file(name))) {
      return Graphs.records(edges);
    }
  }

  private static Estimates estimates(
      OnePassEstimator estimator, List<Edge> records, int samples, int seeds) {
    return Estimates.of(
        estimator.name(), seeds, seed -> fed(estimator.start(samples, seed), records).count());
  }

  private static List<Edge> cleaned(List<Edge> records) {
    Set<Set<Long>> seen = new HashSet<>();
    return records.stream()
        .filter(
            edge ->
                edge.source() != edge.target() && seen.add(Set.of(edge.source(), edge.target())))
        .toList();
  }

  @Test
  void reservoirHasTheErrorOfThinkDOnCleanedFiles() {
    assertReservoirError("facebook_combined.txt.gz", 0.080);
    assertReservoirError("wiki-Vote.txt.gz", 0.108);
  }

  private static void assertReservoirError(String name, double thinkD) {
    List<Edge> records = cleaned(records(name));
    double truth = (double) RealData.graph(name).count("triangles");
    Estimates estimates = estimates(new ReservoirSampling(), records, records.size() / 100, 100);
    estimates.assertUnbiased(truth, 0.06).assertCovers(truth);
    // An RMSE from 100 seeds has a standard error of 7%.
    assertThat(Chance.relativeRmse(estimates.values(), truth)).isLessThan(1.25 * thinkD);
  }

  @Test
  void reservoirIsUnbiasedOnHeavyUnevenRepeats() {
    List<Edge> records = records("CollegeMsg.txt");
    double truth = new Truth(records).triangles();
    estimates(new ReservoirSampling(), records, 1384, 100)
        .assertUnbiased(truth, 0.05)
        .assertCovers(truth);
  }

  @Test
  void incidenceIsUnbiasedOnARawAdjacencyList() {
    List<Edge> records = records("ca-GrQc.txt");
    double truth = new Truth(records).triangles();
    estimates(new IncidenceSampling(), records, 300, 100)
        .assertUnbiased(truth, 0.04)
        .assertCovers(truth);
  }

  @Test
  void buriolIsUnbiasedOnARealGraph() {
    List<Edge> records = records("lesmis.graph");
    double truth = new Truth(records).triangles();
    estimates(new BuriolOnePass(), records, 2000, 100)
        .assertUnbiased(truth, 0.1)
        .assertCovers(truth);
  }

  @Test
  void cliquesAreUnbiasedOnARawFile() {
    EdgeStream edges = Graphs.stream(records("out.opsahl-usairport"), 1);
    double truth = (double) new ExactTriangles().countCliques(edges, 5);
    Estimates.of("5-cliques", 60, seed -> CliqueSampling.ofSize(5).estimate(edges, 1000, seed))
        .assertUnbiased(truth, 0.05)
        .assertCovers(truth);
  }
}
