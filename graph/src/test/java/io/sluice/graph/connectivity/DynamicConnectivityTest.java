package io.sluice.graph.connectivity;

import static io.sluice.graph.connectivity.ComponentChecks.assertDescribes;
import static io.sluice.graph.connectivity.ComponentChecks.assertSpanningForest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.internal.dynamic.SketchBudget;
import io.sluice.graph.internal.dynamic.SketchedForest;
import io.sluice.graph.testing.DynamicStreams;
import io.sluice.graph.testing.FinalGraph;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import io.sluice.graph.testing.ScatteredStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.junit.jupiter.api.Test;

class DynamicConnectivityTest {
  /** The one-pass sketches, with lists so short that a small graph needs them. */
  private static final SketchBudget SHORT_LISTS = new SketchBudget(4, 32, 32);

  private static void assertRight(SketchedForest.Result found, List<Edge> records) {
    Graph<Long, ?> graph = FinalGraph.of(records);
    assertSpanningForest(found.forest().edges().view(found.forest().index()), graph);
    assertThat(found.bipartite()).isEqualTo(GraphTests.isBipartite(graph));
  }

  @Test
  void onePassOfSketchesEqualsJGraphTOnHundredsOfStreams() {
    for (int seed = 0; seed < 300; seed++) {
      List<Edge> records = DynamicStreams.of(30, seed);
      EdgeStream edges =
          seed % 4 == 0 ? new ScatteredStream(records, 5) : Graphs.stream(records, seed % 4);
      assertRight(SketchedForest.find(edges, SHORT_LISTS, 1, seed), records);
    }
  }

  @Test
  void narrowSketchesFinishInLaterPasses() {
    int morePasses = 0;
    for (int seed = 0; seed < 200; seed++) {
      List<Edge> records = DynamicStreams.of(40, seed);
      EdgeStream edges =
          seed % 4 == 0 ? new ScatteredStream(records, 3) : Graphs.stream(records, seed % 4);
      assertRight(
          SketchedForest.find(edges, new SketchBudget(4, 1, 32), 2 + seed % 3, seed), records);
      morePasses += edges.usage().passes() > 1 ? 1 : 0;
    }
    assertThat(morePasses).isPositive();
  }

  @Test
  void aFailureIsAnErrorAndNeverAnAnswer() {
    List<Edge> records =
        DynamicStreams.afterDense(DynamicStreams.cycle(40), Graphs.random(40, 1, 1));
    records.addAll(List.of(new Edge(0, 20), new Edge(10, 30)));
    int failures = 0;
    for (int seed = 0; seed < 200; seed++) {
      try {
        EdgeStream edges = Graphs.stream(records, 1);
        assertRight(SketchedForest.find(edges, new SketchBudget(2, 1, 1), 1, seed), records);
      } catch (SluiceException e) {
        assertThat(e).hasMessageContaining("the sketches failed");
        failures++;
      }
    }
    assertThat(failures).isPositive();
  }

  @Test
  void theEntryPointEqualsJGraphTWithTheSameForestOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 20; seed++) {
      List<Edge> records = DynamicStreams.of(90, seed);
      int passes = 1 + seed % 4;
      Components alone = Connectivity.components(Graphs.stream(records, 1), passes, seed);
      assertDescribes(alone, FinalGraph.of(records));
      assertThat(Connectivity.components(Graphs.stream(records, 11), passes, seed).forest())
          .isEqualTo(alone.forest());
    }
  }

  @Test
  void anUnforetoldDeletionStartsAgainWithSketches() {
    List<Edge> records = DynamicStreams.of(40, 3);
    Components found = Connectivity.components(new ScatteredStream(records, 4), 1);
    assertThat(found.sketched()).isTrue();
    assertDescribes(found, FinalGraph.of(records));
  }

  @Test
  void memoryIsWithinItsBoundsAndCountsThePeak() {
    int n = 600;
    List<Edge> records = DynamicStreams.afterDense(DynamicStreams.cycle(n), Graphs.random(n, 1, 1));
    EdgeStream once = Graphs.stream(records, 2);
    assertThat(Connectivity.components(once, 1).count()).isOne();
    assertThat(once.usage().passes()).isOne();
    assertThat(once.usage().memoryBytes()).isBetween(7_000L * n, 13_000L * n);
    EdgeStream twice = Graphs.stream(records, 2);
    assertThat(Connectivity.components(twice, 2, 1).count()).isOne();
    assertThat(twice.usage().memoryBytes()).isLessThan(1_000L * n);
  }

  @Test
  void sparseVerticesStaySmallHoweverLongTheStream() {
    EdgeList list = new EdgeList();
    for (int step = 1; step < 100; step++) {
      for (int v = 0; v < 1000; v++) {
        list.add(v, (v + step) % 1000).delete(v, (v + step) % 1000);
      }
    }
    EdgeStream edges = list.stream(1);
    assertThat(Connectivity.components(edges, 1).count()).isEqualTo(1000);
    assertThat(edges.usage().memoryBytes()).isLessThan(150L * 1000);
  }

  @Test
  void anEdgeStaysUntilEveryCopyIsDeleted() {
    for (int copies : new int[] {2, 3, 64, 1000}) {
      List<Edge> lasting = new ArrayList<>(Collections.nCopies(copies, new Edge(1, 2)));
      List<Edge> records = DynamicStreams.afterDense(lasting, Graphs.random(12, 1, 1));
      assertRight(SketchedForest.find(Graphs.stream(records, 1), SHORT_LISTS, 1, 1), records);
    }
  }

  @Test
  void deletingAnAbsentEdgeIsAnError() {
    EdgeStream listed = new EdgeList().add("a", "b").delete("a", "c").stream();
    assertThatThrownBy(() -> Connectivity.components(listed, 1))
        .hasMessageContainingAll(" a ", " c ", "deleted more often");
    List<Edge> records = new ArrayList<>(DynamicStreams.of(30, 16));
    records.add(new Edge(2, 40, 1, true));
    assertThatThrownBy(() -> SketchedForest.find(Graphs.stream(records, 2), SHORT_LISTS, 1, 1))
        .hasMessageContaining("between 2 and 40 is deleted more often");
  }
}
