package io.sluice.core.frequent;

import io.sluice.core.internal.sketch.CounterTable;
import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import java.io.Serializable;

/** The counters of {@link MisraGries}, which also find the candidates of linear sketches. */
final class DecrementCounters implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long UNKNOWN = -1;

  private final int counters;
  private final CounterTable table = new CounterTable();
  private boolean weighted;
  private long subtracted;

  /** What would have to come off every counter to leave k of them. */
  private long excess;

  DecrementCounters(int counters) {
    this.counters = counters;
  }

  void add(long item, long amount) {
    if (amount == 0) {
      return;
    }
    weighted |= amount > 1;
    table.add(item, amount, 0);
    if (table.size() > counters) {
      if (!weighted) {
        lower(1);
      } else if (table.size() > 2 * counters) {
        lower(table.largest(counters));
      } else {
        excess = UNKNOWN;
      }
    }
  }

  void merge(DecrementCounters other) {
    table.merge(0, other.table, 0);
    subtracted += other.subtracted;
    weighted |= other.weighted;
    lower(table.largest(counters));
  }

  /** Takes the amount from at least k + 1 counters, so that it sums to at most m/(k+1). */
  private void lower(long amount) {
    table.subtract(amount);
    subtracted += amount;
    excess = 0;
  }

  private long excess() {
    if (excess == UNKNOWN) {
      excess = table.largest(counters);
    }
    return excess;
  }

  long count(long item) {
    return Math.max(0, table.countOf(item) - excess());
  }

  /** Returns the most by which {@link #count} falls short. */
  long lost() {
    return subtracted + excess();
  }

  long[] items() {
    return table.items();
  }

  void write(StateWriter out) {
    table.write(out.whole(weighted ? 1 : 0).whole(subtracted));
  }

  void read(StateReader in) {
    weighted = in.count() != 0;
    subtracted = in.count();
    table.read(in, weighted ? 2L * counters : counters);
    excess = table.largest(counters);
  }
}
