package io.sluice.core.internal.sketch;

import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Items with a count and a spare number each, in dense arrays behind an open-addressing index.
 * Counter summaries sweep all their entries often, which a hash map's scattered slots make slow.
 */
public final class CounterTable implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FIRST_CAPACITY = 4;

  /** Most look-ups miss, and a miss is cheap only when its first slot is likely to be empty. */
  private static final int SLOTS_PER_ENTRY = 8;

  private long[] items = new long[FIRST_CAPACITY];
  private long[] counts = new long[FIRST_CAPACITY];
  private long[] spares = new long[FIRST_CAPACITY];

  /** An entry's number plus one, or 0 for an empty slot. */
  private int[] slots = new int[SLOTS_PER_ENTRY * FIRST_CAPACITY];

  private int size;

  /** Slots that still point to an entry which {@link #reassign} has given to another item. */
  private int stale;

  /** Makes an empty table. */
  public CounterTable() {}

  /** Returns the number of entries, which are numbered from 0. */
  public int size() {
    return size;
  }

  /** Returns an entry's item. */
  public long item(int entry) {
    return items[entry];
  }

  /** Returns an entry's count. */
  public long count(int entry) {
    return counts[entry];
  }

  /** Returns an entry's spare number. */
  public long spare(int entry) {
    return spares[entry];
  }

  /** Returns a copy of the items. */
  public long[] items() {
    return Arrays.copyOf(items, size);
  }

  /** Returns an item's entry, or else a negative number that {@link #reassign} can use. */
  public int find(long item) {
    int slot = slotOf(item);
    return slots[slot] == 0 ? ~slot : slots[slot] - 1;
  }

  /** Returns an item's count, or 0. */
  public long countOf(long item) {
    int entry = find(item);
    return entry < 0 ? 0 : counts[entry];
  }

  /** Adds to an entry's count. */
  public void increase(int entry, long amount) {
    counts[entry] += amount;
  }

  /** Sets an entry's count and spare number. */
  public void set(int entry, long count, long spare) {
    counts[entry] = count;
    spares[entry] = spare;
  }

  /** Adds to an item's count, and returns its entry. A new entry gets the spare number. */
  public int add(long item, long amount, long spare) {
    if (size == items.length) {
      grow();
    }
    // Whether an item is new is a coin toss to the processor. So the next free entry is made ready,
    // an empty slot is read as pointing to it, and both cases take the same path.
    int free = size;
    items[free] = item;
    set(free, 0, spare);
    for (int slot = home(item); ; slot = next(slot)) {
      int entry = slots[slot] - 1;
      int empty = entry >> 31;
      entry += (free + 1) & empty;
      if (items[entry] == item) {
        counts[entry] += amount;
        slots[slot] = entry + 1;
        size = free - empty;
        return entry;
      }
    }
  }

  /** Gives an entry to an item for which {@link #find} has just returned {@code miss}. */
  public void reassign(int entry, long item, int miss) {
    items[entry] = item;
    slots[~miss] = entry + 1;
    // A look-up steps over the old item's slot, and one sweep clears many faster than one by one.
    if (++stale >= size) {
      reindex();
    }
  }

  /** Drops an entry, whose number goes to the last one. */
  public void remove(int entry) {
    if (stale > 0) {
      reindex();
    }
    unindex(entry);
    size--;
    if (entry < size) {
      slots[slotOf(items[size])] = entry + 1;
      items[entry] = items[size];
      set(entry, counts[size], spares[size]);
    }
  }

  /** Empties an entry's slot, and moves back those that had to probe past it. */
  private void unindex(int entry) {
    int mask = slots.length - 1;
    int gap = slotWith(entry + 1, items[entry]);
    for (int slot = next(gap); slots[slot] != 0; slot = next(slot)) {
      if (((slot - home(items[slots[slot] - 1])) & mask) >= ((slot - gap) & mask)) {
        slots[gap] = slots[slot];
        gap = slot;
      }
    }
    slots[gap] = 0;
  }

  /**
   * Adds another table's counts and spare numbers. Where one side has no entry for an item, that
   * side's floor stands for both numbers.
   */
  public void merge(long floor, CounterTable other, long otherFloor) {
    for (int entry = 0; entry < size; entry++) {
      if (other.find(items[entry]) < 0) {
        set(entry, counts[entry] + otherFloor, spares[entry] + otherFloor);
      }
    }
    for (int theirs = 0; theirs < other.size; theirs++) {
      long item = other.items[theirs];
      int entry = add(item, other.counts[theirs] + (find(item) < 0 ? floor : 0), floor);
      spares[entry] += other.spares[theirs];
    }
  }

  /** Subtracts from every count, and drops the entries that are left with nothing. */
  public void subtract(long amount) {
    int kept = 0;
    for (int entry = 0; entry < size; entry++) {
      long count = counts[entry] - amount;
      items[kept] = items[entry];
      set(kept, count, spares[entry]);
      kept += (int) (-count >>> 63);
    }
    size = kept;
    reindex();
  }

  /** Drops the entries whose count is 0. */
  public void dropZeros() {
    subtract(0);
  }

  /** Returns the count that has {@code rank} others above it, or 0 if there are too few. */
  public long largest(int rank) {
    if (rank >= size) {
      return 0;
    }
    long[] sorted = Arrays.copyOf(counts, size);
    Arrays.sort(sorted);
    return sorted[size - 1 - rank];
  }

  /** Writes the entries in order. */
  public void write(StateWriter out) {
    out.whole(size);
    for (int entry = 0; entry < size; entry++) {
      out.whole(items[entry]).whole(counts[entry]).whole(spares[entry]);
    }
  }

  /** Reads at most {@code most} entries into this empty table. */
  public void read(StateReader in, long most) {
    int length = in.length();
    in.check(length <= most, "more entries than counters");
    for (int entry = 0; entry < length; entry++) {
      in.check(add(in.whole(), in.count(), in.count()) == entry, "an item twice");
    }
  }

  private int home(long item) {
    long bits = (item ^ (item >>> 32)) * 0x9e3779b97f4a7c15L;
    return (int) (bits >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  /** Returns the slot that has the item, or the empty one where it would go. */
  private int slotOf(long item) {
    int slot = home(item);
    while (slots[slot] != 0 && items[slots[slot] - 1] != item) {
      slot = next(slot);
    }
    return slot;
  }

  /** Returns the first slot on an item's path that holds this value. */
  private int slotWith(int value, long item) {
    int slot = home(item);
    while (slots[slot] != value) {
      slot = next(slot);
    }
    return slot;
  }

  private int next(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private void grow() {
    items = Arrays.copyOf(items, 2 * size);
    counts = Arrays.copyOf(counts, 2 * size);
    spares = Arrays.copyOf(spares, 2 * size);
    slots = new int[(int) Math.min(1 << 30, 2L * slots.length)];
    index();
  }

  private void reindex() {
    Arrays.fill(slots, 0);
    index();
  }

  private void index() {
    stale = 0;
    for (int entry = 0; entry < size; entry++) {
      slots[slotWith(0, items[entry])] = entry + 1;
    }
  }
}
