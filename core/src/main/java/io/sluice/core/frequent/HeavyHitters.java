package io.sluice.core.frequent;

import io.sluice.core.item.ItemStream;
import io.sluice.core.sketch.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The items whose count may exceed a threshold.
 *
 * @param threshold the count to exceed, in absolute value
 * @param items the items, largest first
 * @param complete whether the sketch's guarantee says that no other item exceeds the threshold
 */
public record HeavyHitters(double threshold, List<FrequentItem> items, boolean complete) {
  /** Copies and sorts the items. */
  public HeavyHitters {
    items =
        items.stream()
            .sorted(
                Comparator.comparingDouble((FrequentItem found) -> -Math.abs(found.count().value()))
                    .thenComparing(FrequentItem::text))
            .toList();
  }

  /**
   * Counts these items exactly in one more pass over the same stream, and keeps those that do
   * exceed the threshold. If the list was complete, the result is exactly the heavy hitters. It
   * counts the whole stream, so it does not suit a window or decayed counts.
   */
  public HeavyHitters verify(ItemStream stream) {
    long[] ids = items.stream().mapToLong(FrequentItem::item).toArray();
    ExactCounts.Counts counts = stream.run(new ExactCounts(ids));
    List<FrequentItem> confirmed = new ArrayList<>();
    for (int i = 0; i < ids.length; i++) {
      Estimate count = counts.get(i);
      if (Math.abs(count.value()) > threshold) {
        confirmed.add(new FrequentItem(ids[i], items.get(i).text(), count));
      }
    }
    return new HeavyHitters(threshold, confirmed, complete);
  }
}
