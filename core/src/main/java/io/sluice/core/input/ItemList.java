package io.sluice.core.input;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.internal.item.ItemBuffer;
import io.sluice.core.internal.item.LocalItems;
import io.sluice.core.item.ItemStream;

/**
 * Updates in memory, in the order in which they were added.
 *
 * <pre>{@code
 * ItemStream items = new ItemList().add("whale").add(7).add("whale", -1).stream();
 * }</pre>
 */
public final class ItemList {
  private final ItemBuffer updates = new ItemBuffer();

  /** Makes an empty list. */
  public ItemList() {}

  /** Adds one of an item. */
  public ItemList add(long item) {
    return add(item, 1);
  }

  /** Adds an amount of an item. */
  public ItemList add(long item, long amount) {
    updates.add(item);
    updates.setAmount(amount);
    return this;
  }

  /** Adds one of a text item. */
  public ItemList add(String item) {
    return add(item, 1);
  }

  /** Adds an amount of a text item, which must not be empty. */
  public ItemList add(String item, long amount) {
    checkArgument(!item.isEmpty(), "an item must not be empty");
    updates.add(item);
    updates.setAmount(amount);
    return this;
  }

  /** Returns a stream of the updates so far, which runs passes on all cores. */
  public ItemStream stream() {
    return stream(Runtime.getRuntime().availableProcessors());
  }

  /** Returns a stream of the updates so far, which runs passes on this many threads. */
  public ItemStream stream(int threads) {
    return LocalItems.inMemory(updates, threads);
  }
}
