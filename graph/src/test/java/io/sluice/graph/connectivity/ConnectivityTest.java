package io.sluice.graph.connectivity;

import static io.sluice.graph.connectivity.ComponentChecks.assertDescribes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexRange;
import io.sluice.graph.internal.input.EdgeBuffer;
import io.sluice.graph.internal.input.MemoryEdges;
import io.sluice.graph.testing.FinalGraph;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.Graphs.Edge;
import io.sluice.graph.testing.ScatteredStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConnectivityTest {
  /** Runs in order on two threads for one split, and by merging shares for more. */
  private static Components components(List<Edge> records, int splits) {
    return Connectivity.components(
        splits == 1 ? Graphs.stream(records, 2) : new ScatteredStream(records, splits), 1);
  }

  @Test
  void equalsJGraphTWithTheSameForestHoweverItIsSplit() {
    for (int seed = 0; seed < 100; seed++) {
      List<Edge> raw = Graphs.raw(Graphs.random(150, (1 + seed % 10) / 400.0, seed), seed);
      List<Edge> records = seed % 3 == 0 ? FinalGraph.scattered(raw) : raw;
      Components alone = components(records, 1);
      Components split = components(records, 2 + seed % 4);
      assertDescribes(alone, FinalGraph.of(records));
      assertDescribes(split, FinalGraph.of(records));
      assertThat(split.forest()).isEqualTo(alone.forest());
    }
  }

  @Test
  void noticesOneOddEdgeAnywhereInABipartiteGraph() {
    for (int seed = 0; seed < 60; seed++) {
      List<Edge> records = new ArrayList<>(Graphs.random(80, 0.3, seed));
      records.removeIf(edge -> (edge.source() + edge.target()) % 2 == 0);
      assertThat(components(records, 1 + seed % 3).bipartite()).isTrue();
      records.add(new Random(seed).nextInt(records.size()), new Edge(seed, seed + 2));
      assertThat(components(records, 1 + seed % 3).bipartite()).isFalse();
    }
  }

  @Test
  void aGiantComponentThatIsOvertakenHidesNoEdge() {
    Random random = new Random(1);
    List<Edge> records = new ArrayList<>();
    int first = 0;
    for (int size = 30; size < 10_000; first += 2 * size, size *= 4) {
      for (int i = 0; i < 5 * size; i++) {
        records.add(new Edge(first + random.nextInt(size), first + size + random.nextInt(size)));
      }
    }
    records.addAll(List.of(new Edge(0, first - 1), new Edge(first - 1, 70)));
    for (List<Edge> ids : List.of(records, FinalGraph.scattered(records))) {
      assertDescribes(components(ids, 1), FinalGraph.of(ids));
    }
  }

  @Test
  void countsDeclaredVerticesWithoutStoringThem() {
    EdgeBuffer records = new EdgeBuffer();
    records.add(1, 2, 1, false);
    records.add(0, 0, 1, false);
    List<VertexRange> declared = List.of(new VertexRange(1, 5_000_000_000L));
    EdgeStream edges = new MemoryEdges(records, declared, Long::parseLong, Long::toString, 2);
    Components found = Connectivity.components(edges, 1);
    assertThat(found.vertices()).isEqualTo(5_000_000_001L);
    assertThat(found.count()).isEqualTo(5_000_000_000L);
    assertThat(found.labels().of(4_000_000_000L)).isEqualTo(4_000_000_000L);
    assertThat(found.labels().vertices().limit(5)).containsExactly(0L, 1L, 2L, 3L, 4L);
    assertThatIllegalArgumentException().isThrownBy(() -> found.labels().of(5_000_000_001L));
    assertThat(edges.usage().memoryBytes()).isLessThan(10_000);
  }

  @Test
  void anEmptyStreamHasNoComponents() {
    assertDescribes(components(List.of(), 2), FinalGraph.of(List.of()));
  }
}
