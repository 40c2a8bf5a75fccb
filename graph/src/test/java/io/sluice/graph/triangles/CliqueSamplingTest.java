package io.sluice.graph.triangles;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.testing.Chance;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import java.util.List;
import org.junit.jupiter.api.Test;

class CliqueSamplingTest {
  private static final List<Edge> RAW = Graphs.raw(Graphs.random(60, 0.7, 1), 2);

  @Test
  void isUnbiasedWithAnHonestIntervalOnARawStream() {
    EdgeStream edges = Graphs.stream(RAW, 1);
    for (int size = 4; size <= 5; size++) {
      CliqueSampling sampling = CliqueSampling.ofSize(size);
      double truth = (double) new ExactTriangles().countCliques(edges, size);
      Estimates estimates =
          Estimates.of(size + "-cliques", 300, seed -> sampling.estimate(edges, 150, seed));
      assertThat(estimates.assertUnbiased(truth, 0.08).assertCovers(truth).slack(truth))
          .isLessThan(1.5);
    }
  }

  @Test
  void isExactWhenTheEdgesFitAndTheSameOnAnyThreads() {
    CliqueSampling sampling = CliqueSampling.ofSize(4);
    assertThat(sampling.estimate(Graphs.stream(RAW, 2), 2000, 1))
        .isEqualTo(TriangleCount.exactly(new Truth(RAW).cliques(4), 2000));
    assertThat(sampling.estimate(Graphs.stream(RAW, 3), 100, 1))
        .isEqualTo(sampling.estimate(Graphs.stream(RAW, 1), 100, 1));
  }

  @Test
  void intervalReachesTheTruthWhenNothingHits() {
    EdgeStream edges = Graphs.stream(Graphs.random(100, 0.12, 1), 1);
    double truth = (double) new ExactTriangles().countCliques(edges, 4);
    assertThat(truth).isPositive();
    assertThat(
            Estimates.of("rare", 100, seed -> CliqueSampling.ofSize(4).estimate(edges, 30, seed))
                .assertCovers(truth)
                .counts())
        .anyMatch(count -> count.estimate() == 0);
  }

  @Test
  void sizesItsOwnSample() {
    EdgeStream edges = Graphs.stream(Graphs.random(300, 0.5, 1), 1);
    double truth = (double) new ExactTriangles().countCliques(edges, 4);
    Chance.assertHolds(
        "within 6%",
        0.05,
        12,
        seed ->
            Math.abs(
                    CliqueSampling.ofSize(4).estimateWithin(edges, 0.06, 0.05, seed).estimate()
                            / truth
                        - 1)
                <= 0.06);
  }
}
