package io.sluice.graph.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.generate.EdgeOrder;
import io.sluice.graph.generate.GraphGenerator;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.matching.Matching;
import io.sluice.graph.matching.MatchingSolver;
import io.sluice.graph.matching.MatchingSolvers;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatchingComparisonTest {
  private static final Experiment ONCE = Experiment.of(1, 1);

  private record Fixed(String name, double guaranteedRatio, Matching matching)
      implements MatchingSolver {
    @Override
    public Matching match(EdgeStream edges, long seed) {
      return matching;
    }
  }

  /** Returns the note on an answer for a path whose optimum is 10. */
  private static String note(double upperBound, Edge... edges) {
    EdgeStream path = new EdgeList().add(1, 2, 5).add(2, 3, 4).add(3, 4, 5).stream();
    Fixed solver = new Fixed("fixed", 0.5, new Matching(List.of(edges), upperBound));
    Comparison comparison = MatchingComparison.run(path, List.of(solver), ONCE);
    String note = comparison.rows().get(0).note();
    assertThat(comparison.guaranteeBroken()).isEqualTo(!note.isEmpty());
    return note;
  }

  @Test
  void eachWayOfBeingWrongIsCaught() {
    assertThat(note(10, new Edge(2, 1, 5))).isEmpty();
    assertThat(note(10, new Edge(2, 3, 4))).contains("weight is only 4");
    assertThat(note(9.5, new Edge(1, 2, 5))).contains("upper bound is only 9.5");
    assertThat(note(10, new Edge(1, 2, 5), new Edge(2, 3, 4))).contains("vertex 2 twice");
    assertThat(note(10, new Edge(1, 4, 5))).contains("lacks its edge 1 4");
    assertThat(note(10, new Edge(1, 2, 6))).contains("lacks its edge 1 2 of weight 6");
  }

  @Test
  void theWorstCaseDrivesTheSixthRuleToItsBound() {
    MatchingSolver sixth = MatchingSolvers.named("sixth");
    for (int levels : new int[] {1, 2, 20}) {
      EdgeStream edges = GraphGenerator.sixthWorstCase(levels, 3).generate(1).stream();
      Row row = MatchingComparison.run(edges, List.of(sixth), ONCE).rows().get(0);
      assertThat(row.mean()).isEqualTo(3 * (Math.pow(2, levels) - 1));
      assertThat(row.exact()).isEqualTo(3 * (6 * Math.pow(2, levels) - 2 * levels - 6));
      assertThat(row.verdict()).isEqualTo(Verdict.KEPT);
    }
  }

  @Test
  void builtInSolversBreakNothingInAnyOrder() {
    GraphGenerator graph = GraphGenerator.rmat(7).withWeights(100);
    Experiment everyOrder = Experiment.of(2, 1).inOrders(List.of(EdgeOrder.values()));
    for (GraphGenerator input : List.of(graph, graph.withDeletions(0.5))) {
      Comparison comparison =
          MatchingComparison.run(
              input.generate(1).stream(), List.copyOf(MatchingSolvers.all().values()), everyOrder);
      assertThat(comparison.exactBy()).isEqualTo("jgrapht");
      assertThat(comparison.rows())
          .noneMatch(row -> row.verdict() == Verdict.BROKEN || row.verdict() == Verdict.FAILED);
    }
  }

  @Test
  void underDeletionsMatchingsAreOfLiveEdgesAndComparedBySize() {
    EdgeStream edges = new EdgeList().add(1, 2, 9).add(3, 4, 9).delete(1, 2).stream();
    Fixed stale = new Fixed("stale", 0, new Matching(List.of(new Edge(1, 2, 1)), 9));
    Comparison comparison = MatchingComparison.run(edges, List.of(stale), ONCE);
    assertThat(comparison.exact()).isEqualTo(1);
    assertThat(comparison.rows().get(0).note()).contains("lacks its edge 1 2");
    assertThat(edges.usage().warnings()).anyMatch(warning -> warning.contains("by size"));
  }
}
