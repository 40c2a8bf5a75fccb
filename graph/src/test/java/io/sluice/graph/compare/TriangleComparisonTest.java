package io.sluice.graph.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sluice.core.SluiceException;
import io.sluice.core.hash.Hashes;
import io.sluice.core.testing.RealData;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.generate.EdgeOrder;
import io.sluice.graph.generate.GraphGenerator;
import io.sluice.graph.input.EdgeFiles;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.triangles.ExactTriangles;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleEstimator;
import io.sluice.graph.triangles.TriangleEstimators;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class TriangleComparisonTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<SampleSize> ONE_SIZE = List.of(SampleSize.of(10));

  private record Fake(String guarantee, BiFunction<EdgeStream, Long, TriangleCount> answer)
      implements TriangleEstimator {
    @Override
    public String name() {
      return "fake";
    }

    @Override
    public TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
      return answer.apply(edges, seed);
    }
  }

  /** Runs seeds 1 to {@code trials} on a graph of 100 triangles. */
  private static Row row(int trials, BiFunction<EdgeStream, Long, TriangleCount> answer) {
    EdgeStream edges = GraphGenerator.planted(200, 400, 100).generate(1).stream();
    List<Fake> fake = List.of(new Fake("unbiased", answer));
    return TriangleComparison.run(edges, fake, ONE_SIZE, Experiment.of(trials, 1)).rows().get(0);
  }

  private static Comparison exactOnly(EdgeStream edges) {
    return TriangleComparison.run(edges, List.of(), ONE_SIZE, Experiment.of(1, 1));
  }

  @Test
  void jgraphtIsRightOnRawRecordsWhoseIdsAreNotCachedByBoxing() {
    List<Graphs.Edge> raw =
        Graphs.raw(Graphs.random(900, 0.02, 1), 1).stream()
            .map(edge -> new Graphs.Edge(edge.source() + 1000, edge.target() + 1000))
            .toList();
    Comparison comparison = exactOnly(Graphs.stream(raw, 2));
    assertThat(comparison.exactBy()).isEqualTo("jgrapht");
    assertThat(comparison.exact())
        .isEqualTo((double) new ExactTriangles().count(Graphs.stream(raw, 2)));
  }

  @Test
  void jgraphtGivesThePublishedCountOfARealGraph() {
    RealData.Expected graph = RealData.graph("ca-GrQc.txt");
    try (EdgeStream edges = EdgeFiles.open(graph.file())) {
      Comparison comparison = exactOnly(edges);
      assertThat(comparison.exactBy()).isEqualTo("jgrapht");
      assertThat(comparison.exact()).isEqualTo((double) graph.count("triangles"));
    }
  }

  @Test
  void aGraphWithTooManyHubsForJgraphtIsCountedBySluice() {
    EdgeStream edges = GraphGenerator.gnm(1500, 50_000).generate(1).stream();
    Comparison comparison = exactOnly(edges);
    assertThat(comparison.exactBy()).isEqualTo("sluice");
    assertThat(comparison.exact()).isEqualTo((double) new ExactTriangles().count(edges));
  }

  @Test
  void figuresFollowTheirDefinitions() {
    double[] estimates = {90, 100, 110, 140};
    Row row =
        row(
            4,
            (edges, seed) -> {
              Graphs.records(edges);
              Graphs.records(edges);
              edges.usage().holdBytes(1_000_000 * seed);
              double estimate = estimates[seed.intValue() - 1];
              return TriangleCount.estimated(estimate, estimate - 10, estimate + 10, 10);
            });
    assertThat(row.bias()).isCloseTo(0.1, within(1e-12));
    assertThat(row.biasError()).isCloseTo(Math.sqrt(0.14 / 3 / 4), within(1e-12));
    assertThat(row.rmse()).isCloseTo(Math.sqrt(0.18 / 4), within(1e-12));
    assertThat(row.coverage()).isEqualTo(0.75);
    assertThat(row.passes()).isEqualTo(2);
    assertThat(row.memoryBytes()).isEqualTo(4_000_000);
    assertThat(row.verdict()).isEqualTo(Verdict.KEPT);
  }

  @Test
  void eachKindOfFalseClaimIsCaught() {
    assertThat(row(1, (edges, seed) -> TriangleCount.exactly(99, 0)).note()).contains("99 as");
    assertThat(row(20, (edges, seed) -> TriangleCount.estimated(90, 89, 91, 1)).note())
        .contains("missed the exact count in 20 of 20");
    Row biased = row(50, (edges, seed) -> TriangleCount.estimated(150, 0, INFINITY, 1));
    assertThat(biased.note()).contains("too high");
    assertThat(biased.verdict()).isEqualTo(Verdict.BROKEN);
    Row half = row(20, (edges, seed) -> TriangleCount.estimated(48.0 + (seed % 5), 0, INFINITY, 1));
    assertThat(half.note()).contains("too low");
    assertThat(half.verdict()).isEqualTo(Verdict.BROKEN);
  }

  @Test
  void aWarningExcusesOnlyAnIntervalAndOnlyOnRawInput() {
    EdgeStream simple = new EdgeList().add(1, 2).add(2, 3).add(3, 1).stream();
    EdgeStream raw = new EdgeList().add(1, 2).add(2, 3).add(3, 1).add(2, 1).stream();
    assertThat(withWarning(raw, TriangleCount.estimated(8, 7, 9, 1))).isEqualTo(Verdict.WARNED);
    assertThat(withWarning(simple, TriangleCount.estimated(8, 7, 9, 1))).isEqualTo(Verdict.BROKEN);
    assertThat(withWarning(raw, TriangleCount.exactly(8, 1))).isEqualTo(Verdict.BROKEN);
  }

  private static Verdict withWarning(EdgeStream input, TriangleCount answer) {
    Fake fake =
        new Fake(
            "unbiased",
            (edges, seed) -> {
              edges.usage().warn("edges may repeat");
              return answer;
            });
    return TriangleComparison.run(input, List.of(fake), ONE_SIZE, Experiment.of(20, 1))
        .rows()
        .get(0)
        .verdict();
  }

  @Test
  void badLuckIsNotABrokenGuarantee() {
    // Unbiased, but nearly always 0: a test that assumed normal estimates would reject it.
    Row lottery =
        row(
            200,
            (edges, seed) ->
                TriangleCount.estimated(
                    Hashes.below(Hashes.of(1, seed), 1000) == 0 ? 100_000 : 0, 0, INFINITY, 1));
    assertThat(lottery.verdict()).isEqualTo(Verdict.KEPT);
    // Six misses of six have probability 1e-6 at the allowed rate, and seven have 1e-7.
    assertThat(row(6, (edges, seed) -> TriangleCount.estimated(90, 89, 91, 1)).verdict())
        .isEqualTo(Verdict.KEPT);
    assertThat(row(7, (edges, seed) -> TriangleCount.estimated(90, 89, 91, 1)).verdict())
        .isEqualTo(Verdict.BROKEN);
  }

  @Test
  void anAlgorithmThatWarnsRefusesOrThrowsGetsARowThatSaysSo() {
    Row warned =
        row(
            20,
            (edges, seed) -> {
              edges.usage().warn("edges repeat");
              return TriangleCount.exactly(100, 1);
            });
    assertThat(warned.verdict()).isEqualTo(Verdict.WARNED);
    assertThat(warned.note()).isEqualTo("edges repeat");
    Row refused =
        row(
            2,
            (edges, seed) -> {
              throw new SluiceException("not this order");
            });
    assertThat(refused.verdict()).isEqualTo(Verdict.REFUSED);
    Row threw = row(3, (edges, seed) -> TriangleCount.exactly(100 / (2 - seed), 1));
    assertThat(threw.verdict()).isEqualTo(Verdict.FAILED);
    assertThat(threw.note()).contains("trial 2", "Arithmetic", "TriangleComparisonTest.java");
    assertThat(threw.trials()).isEmpty();
    assertThat(row(1, (edges, seed) -> null).note()).contains("null");
    assertThat(row(1, (edges, seed) -> TriangleCount.estimated(Double.NaN, 0, 1, 1)).verdict())
        .isEqualTo(Verdict.FAILED);
  }

  @Test
  void anAlgorithmThatNeverEndsIsGivenUp() {
    Fake stuck =
        new Fake(
            "none",
            (edges, seed) -> {
              while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return TriangleCount.exactly(0, 0);
            });
    Experiment brief = Experiment.of(5, 1).withTimeLimit(Duration.ofSeconds(2));
    Comparison comparison =
        TriangleComparison.run(new EdgeList().add(1, 2).stream(), List.of(stuck), ONE_SIZE, brief);
    assertThat(comparison.rows().get(0).note()).isEqualTo("it gave no answer in 2 s");
  }

  @Test
  void builtInEstimatorsBreakNothingOnRawOrDynamicInputInAnyOrder() {
    List<TriangleEstimator> all = List.copyOf(TriangleEstimators.all().values());
    Experiment experiment = Experiment.of(12, 1).inOrders(List.of(EdgeOrder.values()));
    for (EdgeStream edges :
        List.of(
            Graphs.stream(Graphs.raw(Graphs.random(60, 0.3, 1), 1), 2),
            GraphGenerator.gnm(60, 700).withDeletions(0.3).generate(1).stream())) {
      Comparison comparison =
          TriangleComparison.run(edges, all, List.of(SampleSize.ofEdges(0.3)), experiment);
      assertThat(comparison.rows())
          .hasSize(4 * all.size())
          .noneMatch(row -> row.verdict() == Verdict.BROKEN || row.verdict() == Verdict.FAILED)
          .filteredOn(row -> row.order() == EdgeOrder.INCIDENCE)
          .noneMatch(row -> row.verdict() == Verdict.REFUSED);
    }
  }

  @Test
  void deletingAnAbsentEdgeIsTheInputsFault() {
    assertThatThrownBy(() -> exactOnly(new EdgeList().add("a", "b").delete("a", "c").stream()))
        .isInstanceOf(SluiceException.class)
        .hasMessageContaining("record 2 deletes the edge a c");
  }
}
