package io.sluice.core.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CounterTableTest {
  private static final int UNIVERSE = 60;

  @Test
  void agreesWithAMapWhileEntriesAreAddedReassignedAndRemoved() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long[] universe = random.longs(UNIVERSE).toArray();
      CounterTable table = new CounterTable();
      Map<Long, Long> counts = new HashMap<>();
      for (int step = 0; step < 1000; step++) {
        long item = universe[random.nextInt(UNIVERSE)];
        int found = table.find(item);
        int choice = random.nextInt(20);
        if (found >= 0 && choice < 2) {
          table.remove(found);
          counts.remove(item);
        } else if (found < 0 && table.size() > 0 && choice > 1) {
          int entry = random.nextInt(table.size());
          counts.put(item, counts.remove(table.item(entry)));
          table.reassign(entry, item, found);
        } else {
          table.add(item, 1, 0);
          counts.merge(item, 1L, Long::sum);
        }
        assertThat(table.size()).isEqualTo(counts.size());
        for (long each : universe) {
          assertThat(table.countOf(each)).isEqualTo(counts.getOrDefault(each, 0L));
        }
      }
    }
  }
}
