package io.sluice.core.frequent;

import io.sluice.core.internal.sketch.CounterTable;
import io.sluice.core.internal.sketch.PairHeap;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first entry with the smallest count, in a table of fixed size whose counts only grow.
 * It costs an increase nothing, since it looks at the counts only when asked.
 *
 * <p>With unit amounts it walks a list of the entries that were smallest, and makes a new list when
 * all have grown: the minimum is at most m/k, so the scans take O(m) in all. Larger amounts leave
 * few ties, and then it keeps a heap of stale counts, refreshing them as they reach the top.
 */
final class SmallestCounter implements Serializable {
  private static final long serialVersionUID = 1;

  private final CounterTable table;
  private int[] ties = new int[0];
  private int tieCount;
  private int next;
  private long minimum;
  private @Nullable PairHeap heap;

  SmallestCounter(CounterTable table) {
    this.table = table;
  }

  void expectWeights() {
    if (heap == null) {
      heap = new PairHeap();
    }
  }

  int find() {
    if (heap != null) {
      return findInHeap(heap);
    }
    while (true) {
      for (; next < tieCount; next++) {
        if (table.count(ties[next]) == minimum) {
          return ties[next];
        }
      }
      // The minimum has grown, and nearly always by one.
      listTies(minimum + 1);
      if (tieCount == 0) {
        listTies(least());
      }
    }
  }

  /** Lists the entries with this count, which no entry is below. */
  private void listTies(long count) {
    int size = table.size();
    if (ties.length < size) {
      ties = new int[size];
    }
    int found = 0;
    for (int entry = 0; entry < size; entry++) {
      ties[found] = entry;
      found += (int) (((table.count(entry) ^ count) - 1) >>> 63);
    }
    minimum = count;
    tieCount = found;
    next = 0;
  }

  private long least() {
    long least = Long.MAX_VALUE;
    for (int entry = 0; entry < table.size(); entry++) {
      least = Math.min(least, table.count(entry));
    }
    return least;
  }

  /** The heap has the largest on top, so counts and entries are negated. */
  private int findInHeap(PairHeap stale) {
    for (int entry = stale.size(); entry < table.size(); entry++) {
      stale.offer(-table.count(entry), -entry, table.size());
    }
    while (true) {
      int entry = (int) -stale.value(0);
      if (stale.key(0) == -table.count(entry)) {
        return entry;
      }
      stale.replaceTop(-table.count(entry), -entry);
    }
  }
}
