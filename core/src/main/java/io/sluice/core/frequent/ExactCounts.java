package io.sluice.core.frequent;

import io.sluice.core.internal.math.Rounding;
import io.sluice.core.internal.sketch.CounterTable;
import io.sluice.core.internal.sketch.Estimates;
import io.sluice.core.item.ItemBatch;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.sketch.Estimate;
import java.io.Serializable;

/** Counts a few distinct items exactly. */
final class ExactCounts implements MergeablePass<ItemBatch, ExactCounts.Counts> {
  private static final long serialVersionUID = 1;

  /** The sums of the whole amounts and of the others, in the order of the items. */
  static final class Counts implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] whole;
    private final double[] real;

    Counts(int size) {
      whole = new long[size];
      real = new double[size];
    }

    Estimate get(int i) {
      return real[i] == 0
          ? Estimates.ofCounts(whole[i], whole[i], whole[i])
          : Estimate.exactly(Rounding.settled((double) whole[i] + real[i]));
    }
  }

  private final CounterTable wanted = new CounterTable();

  ExactCounts(long[] items) {
    for (long item : items) {
      wanted.add(item, 0, 0);
    }
  }

  @Override
  public Counts start() {
    return new Counts(wanted.size());
  }

  @Override
  public void fold(Counts counts, ItemBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      int entry = wanted.find(batch.item(i));
      if (entry >= 0 && batch.isWhole(i)) {
        counts.whole[entry] += batch.amount(i);
      } else if (entry >= 0) {
        counts.real[entry] += batch.realAmount(i);
      }
    }
  }

  @Override
  public Counts merge(Counts left, Counts right) {
    for (int entry = 0; entry < wanted.size(); entry++) {
      left.whole[entry] += right.whole[entry];
      left.real[entry] += right.real[entry];
    }
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
