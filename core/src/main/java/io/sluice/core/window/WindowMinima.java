package io.sluice.core.window;

import io.sluice.core.internal.math.Checks;
import io.sluice.core.internal.sketch.PairHeap;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * The k smallest distinct tags of a sliding window. An entry can be forgotten once k smaller tags,
 * or its own, have come after it; of W random tags that leaves about k(1 + ln(W/k)).
 */
final class WindowMinima implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MIN_ROOM = 64;

  private final long window;
  private final int size;

  /** Time, tag and item, oldest first. */
  private final Triples entries = new Triples();

  private int room = MIN_ROOM;

  WindowMinima(long window, int size) {
    this.window = Checks.positive("window", window);
    this.size = Checks.size("size", size);
  }

  void add(long time, long tag, long item) {
    entries.add(time, tag, item);
    if (entries.size() > room) {
      smallest(time + 1);
      room = 2 * entries.size() + MIN_ROOM;
    }
  }

  /** Returns the k smallest (tag, item) pairs before time {@code now}, and forgets what it can. */
  PairHeap smallest(long now) {
    PairHeap smallest = new PairHeap();
    LongOpenHashSet seen = new LongOpenHashSet(entries.size());
    int kept = entries.size();
    for (int entry = kept - 1; entry >= 0 && entries.first(entry) >= now - window; entry--) {
      long tag = entries.second(entry);
      if (smallest.admits(tag, entries.third(entry), size) && seen.add(tag)) {
        smallest.offer(tag, entries.third(entry), size);
        entries.copy(entry, --kept);
      }
    }
    entries.dropBefore(kept);
    return smallest;
  }

  long[] items() {
    return IntStream.range(0, entries.size()).mapToLong(entries::third).toArray();
  }

  void write(StateWriter out, long now) {
    smallest(now);
    entries.write(out);
  }

  void read(StateReader in) {
    entries.read(in);
  }
}
