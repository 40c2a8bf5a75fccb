package io.sluice.core.frequent;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.sluice.core.input.ItemList;
import io.sluice.core.item.ItemStream;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.testing.Chance;
import io.sluice.core.testing.Workload;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CounterSummariesTest {
  private static final int K = 20;

  private static <S extends Sketch> S feed(S sketch, String items) {
    Splitter.on(' ').split(items).forEach(sketch::add);
    return sketch;
  }

  private static ItemStream stream(String items) {
    ItemList list = new ItemList();
    Splitter.on(' ').split(items).forEach(list::add);
    return list.stream();
  }

  private static String show(HeavyHitters found) {
    return found.items().stream()
        .map(item -> item.text() + ":" + (long) item.count().value())
        .collect(Collectors.joining(" "));
  }

  @Test
  void majorityVoteHoldsTheMajorityAndASecondPassDecides() {
    String items = "a b a a a f a h a j k t a b a a a a c a";
    HeavyHitters held = feed(MisraGries.majorityVote(), items).heavyHitters(0.5);
    assertThat(show(held)).isEqualTo("a:4");
    assertThat(show(held.verify(stream(items)))).isEqualTo("a:12");
    HeavyHitters none = feed(MisraGries.majorityVote(), "a b c").heavyHitters(0.5);
    assertThat(show(none)).isEqualTo("c:1");
    assertThat(none.verify(stream("a b c")).items()).isEmpty();
  }

  @Test
  void misraGriesFollowsTheWorkedExamples() {
    String letters = "f g h d c c d a b t a w a s a b a b c n a c c a a b f c a c c c";
    MisraGries three = feed(MisraGries.withCounters(3), letters);
    assertThat(show(three.heavyHitters(0))).isEqualTo("a:4 c:4");
    assertThat(show(three.heavyHitters(0.25).verify(stream(letters)))).isEqualTo("a:9 c:9");

    String numbers = "4 4 1 2 4 4 3 1 1 2 5 9 7 4 1 3 4 1 4 4 1";
    MisraGries two = feed(MisraGries.withCounters(2), numbers);
    assertThat(show(two.heavyHitters(0))).isEqualTo("4:2 1:1");
    assertThat(show(two.heavyHitters(1.0 / 3).verify(stream(numbers)))).isEqualTo("4:8");
  }

  @Test
  void aCountEqualToTheShareIsNotAboveIt() {
    MisraGries sketch = MisraGries.withCounters(5);
    sketch.add("a", 29);
    sketch.add("b", 71);
    assertThat(show(sketch.heavyHitters(0.29))).isEqualTo("b:71");
  }

  static Stream<Sketch.Factory<FrequencySketch>> summaries() {
    return Stream.of(
        () -> MisraGries.withError(1.0 / K),
        () -> SpaceSaving.withError(1.0 / K),
        () -> LossyCounting.withError(1.0 / K));
  }

  @ParameterizedTest
  @MethodSource("summaries")
  void theBoundAlwaysHoldsWithAmountsAndMerges(Sketch.Factory<FrequencySketch> factory) {
    for (int seed = 0; seed < 120; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Workload load = Workload.shapes(200 + 20 * seed).get(seed % 3);
      List<FrequencySketch> parts = Stream.generate(factory::create).limit(1 + seed % 4).toList();
      Long2LongOpenHashMap exact = new Long2LongOpenHashMap();
      for (long item : load.items()) {
        long amount = seed % 5 < 3 ? 1 : random.nextLong(1L << random.nextInt(10));
        parts.get(random.nextInt(parts.size())).add(item, amount);
        exact.addTo(item, amount);
      }
      FrequencySketch sketch = parts.get(0);
      parts.stream().skip(1).forEach(sketch::merge);
      for (long item = 0; item < seed % 50; item++) {
        sketch.add(item);
        exact.addTo(item, 1);
      }
      assertBounds(sketch, exact);
    }
  }

  private static void assertBounds(FrequencySketch sketch, Long2LongOpenHashMap exact) {
    HeavyHitters heavy = sketch.heavyHitters(1.0 / K);
    List<Long> listed = heavy.items().stream().map(FrequentItem::item).toList();
    assertThat(heavy.complete()).isTrue();
    assertThat(exact.keySet())
        .allMatch(
            item -> {
              double count = (double) exact.get((long) item);
              Estimate estimate = sketch.estimate(item);
              return estimate.contains(count)
                  && estimate.high() - estimate.low() <= sketch.total() / K
                  && estimate.value()
                      == (sketch instanceof SpaceSaving ? estimate.high() : estimate.low())
                  && (count <= sketch.total() / K || listed.contains(item));
            });
    assertThat(
            sketch
                .largestCount()
                .contains((double) exact.values().longStream().max().orElseThrow()))
        .isTrue();
    if (!(sketch instanceof LossyCounting)) {
      assertThat(sketch.heavyHitters(0).items()).hasSizeLessThanOrEqualTo(K);
    }
  }

  @ParameterizedTest
  @MethodSource("summaries")
  void aSecondPassGivesExactlyTheHeavyHittersOnAnyNumberOfThreads(
      Sketch.Factory<FrequencySketch> factory) {
    Workload load = Workload.zipf(30_000, 300, 4);
    for (int threads = 1; threads <= 3; threads++) {
      try (ItemStream items = load.stream(threads)) {
        HeavyHitters found = items.run(Sketch.pass(factory)).heavyHitters(0.06).verify(items);
        assertThat(show(found)).isEqualTo("1:" + load.count(1) + " 2:" + load.count(2));
        assertThat(items.usage().passes()).isEqualTo(2);
      }
    }
  }

  @Test
  void aListSaysWhenThereAreTooFewCountersForItsShare() {
    assertThat(
            Workload.uniform(1000, 100, 1)
                .into(MisraGries.withCounters(3))
                .heavyHitters(0.01)
                .complete())
        .isFalse();
  }

  @Test
  void stickySamplingCountsAsIfTheLastRateHadAlwaysHeld() {
    // With t = 10 the rate is 8 from item 81 to item 160, so a first item is missed with odds 7/8.
    for (long amount : new long[] {1, 3}) {
      long kept =
          LongStream.rangeClosed(1, 20_000)
              .filter(
                  seed -> {
                    StickySampling sketch = StickySampling.withError(0.5, 0.14, 0.5, seed);
                    sketch.add(1, amount);
                    sketch.add(2, 150);
                    return sketch.estimate(1).value() > 0;
                  })
              .count();
      Chance.assertFrequency("kept", kept, 20_000, 1 - Math.pow(7.0 / 8, (double) amount));
    }
  }
}
