package io.sluice.core.internal.sketch;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A heap of (key, value) pairs with the largest on top, by key and then by value. */
public final class PairHeap implements Serializable {
  private static final long serialVersionUID = 1;

  private long[] keys = new long[4];
  private long[] values = new long[4];
  private int size;

  /** Makes an empty heap. */
  public PairHeap() {}

  /** Returns the number of pairs. */
  public int size() {
    return size;
  }

  /** Returns a pair's key. Pair 0 is the top. */
  public long key(int pair) {
    return keys[pair];
  }

  /** Returns a pair's value. */
  public long value(int pair) {
    return values[pair];
  }

  /** Returns whether {@link #offer} would keep this pair. */
  public boolean admits(long key, long value, int capacity) {
    return size < capacity || above(0, key, value);
  }

  /** Keeps the {@code capacity} smallest of the pairs offered. */
  public void offer(long key, long value, int capacity) {
    if (size < capacity) {
      push(key, value);
    } else if (above(0, key, value)) {
      replaceTop(key, value);
    }
  }

  /** Drops the top pair, and adds this one. */
  public void replaceTop(long key, long value) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && above(child + 1, keys[child], values[child])) {
        child++;
      }
      if (!above(child, key, value)) {
        break;
      }
      put(at, keys[child], values[child]);
      at = child;
    }
    put(at, key, value);
  }

  /** Returns the pairs' numbers, smallest pair first. */
  public int[] ascending() {
    int[] order = IntStream.range(0, size).toArray();
    LongArrays.radixSortIndirect(order, keys, values, 0, size, false);
    return order;
  }

  private void push(long key, long value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    int at = size++;
    for (; at > 0 && !above((at - 1) / 2, key, value); at = (at - 1) / 2) {
      put(at, keys[(at - 1) / 2], values[(at - 1) / 2]);
    }
    put(at, key, value);
  }

  private boolean above(int pair, long key, long value) {
    return keys[pair] > key || (keys[pair] == key && values[pair] > value);
  }

  private void put(int pair, long key, long value) {
    keys[pair] = key;
    values[pair] = value;
  }
}
