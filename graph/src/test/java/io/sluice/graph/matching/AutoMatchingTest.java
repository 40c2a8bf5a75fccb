package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.testing.DynamicStreams;
import io.sluice.graph.testing.Graphs;
import io.sluice.graph.testing.ScatteredStream;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AutoMatchingTest {
  @Test
  void withSignsButNoDeletionItIsTheKernel() {
    for (int passes = 1; passes <= 3; passes++) {
      List<Graphs.Edge> records = Graphs.random(100, 0.2, passes);
      EdgeStream auto = new ScatteredStream(records, 3, true);
      EdgeStream direct = new ScatteredStream(records, 3);
      assertThat(AutoMatching.match(auto, passes, 1))
          .isEqualTo(new AutoMatching.Result(KernelMatching.match(direct, passes, 1), "kernel"));
      assertThat(auto.usage().passes()).isEqualTo(direct.usage().passes());
    }
  }

  @Test
  void underDeletionsItIsTheMaximalMatchingAndOnlyAnUnforetoldOneCostsAPass() {
    for (int seed = 0; seed < 20; seed++) {
      List<Graphs.Edge> records = DynamicStreams.of(80, seed);
      boolean signed = seed % 4 == 0;
      Supplier<EdgeStream> stream =
          seed % 2 == 0
              ? () -> new ScatteredStream(records, 3, signed)
              : () -> Graphs.stream(records, 2);
      EdgeStream auto = stream.get();
      EdgeStream direct = stream.get();
      int passes = 1 + seed % 3;
      assertThat(AutoMatching.match(auto, passes, seed))
          .isEqualTo(
              new AutoMatching.Result(MaximalMatching.match(direct, passes, seed), "maximal"));
      assertThat(auto.usage().passes())
          .isEqualTo(direct.usage().passes() + (auto.signed() ? 0 : 1));
    }
  }
}
