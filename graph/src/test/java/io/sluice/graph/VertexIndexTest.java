package io.sluice.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.internal.memory.Footprint;
import io.sluice.graph.internal.input.EdgeBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VertexIndexTest {
  static Stream<Named<ToLongFunction<Random>>> ids() {
    return Stream.of(
        Named.of("dense", random -> random.nextInt(20_000)),
        Named.of("gappy", random -> random.nextInt(3_000) * 50L),
        Named.of("any", Random::nextLong),
        Named.of("near 2^63", random -> Long.MAX_VALUE - random.nextInt(20_000)),
        Named.of("high bits", random -> (long) random.nextInt(20_000) << 40),
        Named.of(
            "dense with strays",
            random -> random.nextInt(9_000) == 0 ? -7 : random.nextInt(5_000)));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void numbersVerticesAsAMapWould(ToLongFunction<Random> ids) {
    Random random = new Random(1);
    VertexIndex index = new VertexIndex();
    Map<Long, Integer> expected = new HashMap<>();
    for (int round = 0; round < 40; round++) {
      EdgeBuffer batch = new EdgeBuffer();
      int[] before = new int[1000];
      long[] ends = new long[before.length];
      Arrays.setAll(ends, i -> ids.applyAsLong(random));
      Arrays.setAll(before, i -> expected.getOrDefault(ends[i], -1));
      for (int i = 0; i < ends.length; i += 2) {
        batch.add(ends[i], ends[i + 1], 1, false);
      }
      assertThat(index.find(batch)).isEqualTo(before);
      int[] after =
          Arrays.stream(ends)
              .mapToInt(id -> expected.computeIfAbsent(id, unused -> expected.size()))
              .toArray();
      assertThat(index.add(batch)).isEqualTo(after);
    }
    assertThat(Footprint.of(index)).isLessThan(44L * index.size());

    VertexIndex sorted = index.reordered(index.slotsInOrder());
    assertThat(sorted.toArray())
        .isEqualTo(expected.keySet().stream().mapToLong(id -> id).sorted().toArray());
    int[] slots = sorted.addAll(index);
    expected.forEach((id, slot) -> assertThat(sorted.vertex(slots[slot])).isEqualTo(id));
  }
}
