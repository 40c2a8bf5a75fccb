package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sluice.graph.Edge;
import io.sluice.graph.EdgeStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class LocalRatioMatchingTest {
  @Test
  void memoryDoesNotGrowWithAStreamOfRisingWeights() {
    assertThat(memoryOnRisingWeights(200_000)).isLessThan(2 * memoryOnRisingWeights(10_000));
  }

  /** Nearly every edge is stacked: with nothing dropped, memory would follow the length. */
  private static long memoryOnRisingWeights(int count) {
    EdgeStream edges = Cases.stream(Cases.uniform(200, count, i -> Math.pow(1.003, i)));
    LocalRatioMatching.match(edges);
    return edges.usage().memoryBytes();
  }

  @Test
  void canBeQueriedAtAnyTime() {
    List<Edge> edges = Cases.uniform(50, 1000, i -> 1 + i * 37 % 101);
    LocalRatioMatching fed = LocalRatioMatching.start(0.3);
    for (int i = 0; i < edges.size(); i++) {
      if (i % 100 == 0) {
        assertThat(fed.matching())
            .isEqualTo(LocalRatioMatching.match(Cases.stream(edges.subList(0, i), 2), 0.3));
      }
      fed.add(edges.get(i).source(), edges.get(i).target(), edges.get(i).weight());
    }
  }

  @Test
  void refusesArgumentsOutsideItsGuarantee() {
    assertThatIllegalArgumentException().isThrownBy(() -> LocalRatioMatching.start(0));
    assertThatIllegalArgumentException().isThrownBy(() -> LocalRatioMatching.start(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LocalRatioMatching.start(1).add(1, 2, Double.NaN));
  }
}
