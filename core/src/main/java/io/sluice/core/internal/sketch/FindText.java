package io.sluice.core.internal.sketch;

import io.sluice.core.item.ItemBatch;
import io.sluice.core.pass.MergeablePass;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.function.LongPredicate;

/**
 * Collects the items that pass a test, with their text.
 *
 * @param wanted the test, which threads may call together
 */
public record FindText(Wanted wanted)
    implements MergeablePass<ItemBatch, Long2ObjectOpenHashMap<String>> {
  /** A test of an item. */
  @FunctionalInterface
  public interface Wanted extends LongPredicate, Serializable {}

  @Override
  public Long2ObjectOpenHashMap<String> start() {
    return new Long2ObjectOpenHashMap<>();
  }

  @Override
  public void fold(Long2ObjectOpenHashMap<String> found, ItemBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      long item = batch.item(i);
      if (!found.containsKey(item) && wanted.test(item)) {
        found.put(item, batch.text(i));
      }
    }
  }

  @Override
  public Long2ObjectOpenHashMap<String> merge(
      Long2ObjectOpenHashMap<String> left, Long2ObjectOpenHashMap<String> right) {
    left.putAll(right);
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
