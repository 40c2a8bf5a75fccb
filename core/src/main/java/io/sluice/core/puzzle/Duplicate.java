package io.sluice.core.puzzle;

import io.sluice.core.SluiceException;
import io.sluice.core.item.ItemBatch;
import io.sluice.core.item.ItemStream;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.LongSummaryStatistics;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds a repeated value among n + 1 values in 1..n, where the pigeonhole principle puts one. */
public final class Duplicate {
  private Duplicate() {}

  /**
   * Finds one in 1 + ⌈log₂ n⌉ passes and a few words: a range with more values than numbers has a
   * half that has too. Amounts are ignored. Any stream with more values than its largest will do.
   *
   * @throws SluiceException if the values are not whole numbers from 1 to one less than their count
   */
  public static long byHalving(ItemStream stream) {
    Tally all = stream.run(new CountRange(Long.MIN_VALUE, Long.MAX_VALUE));
    check(all.count, all.least, all.greatest);
    long low = 1;
    long high = all.greatest;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (stream.run(new CountRange(low, middle)).count > middle - low + 1) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * Finds one by Floyd's cycle finding, in O(n) random accesses and two words. Place 0 is no value,
   * so the walk from it enters its cycle at a value that two places share.
   *
   * @param values gives the value at each place from 0 to {@code length - 1}
   * @throws SluiceException if the values are not from 1 to {@code length - 1}
   */
  public static long byCycle(LongUnaryOperator values, long length) {
    LongSummaryStatistics all = LongStream.range(0, length).map(values).summaryStatistics();
    check(length, all.getMin(), all.getMax());
    long slow = 0;
    long fast = 0;
    do {
      slow = values.applyAsLong(slow);
      fast = values.applyAsLong(values.applyAsLong(fast));
    } while (slow != fast);
    for (slow = 0; slow != fast; slow = values.applyAsLong(slow)) {
      fast = values.applyAsLong(fast);
    }
    return slow;
  }

  /**
   * Loads a stream's values, which takes one pass and O(n) space, and finds one by Floyd's rule.
   */
  public static long byCycle(ItemStream stream) {
    LongArrayList values = stream.runLast(new Load());
    return byCycle(place -> values.getLong((int) place), values.size());
  }

  private static void check(long count, long least, long greatest) {
    if (count < 2 || least < 1 || greatest >= count) {
      throw new SluiceException(
          "the puzzle takes n + 1 whole numbers from 1 to n, and there "
              + (count == 0 ? "are none" : "are " + count + " from " + least + " to " + greatest));
    }
  }

  private static final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    long count;
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;

    Tally add(long values, long from, long to) {
      count += values;
      least = Math.min(least, from);
      greatest = Math.max(greatest, to);
      return this;
    }
  }

  private record Load() implements Pass<ItemBatch, LongArrayList> {
    @Override
    public LongArrayList start() {
      return new LongArrayList();
    }

    @Override
    public void fold(LongArrayList values, ItemBatch batch) {
      IntStream.range(0, batch.size()).forEach(i -> values.add(batch.item(i)));
    }
  }

  private record CountRange(long low, long high) implements MergeablePass<ItemBatch, Tally> {
    @Override
    public Tally start() {
      return new Tally();
    }

    @Override
    public void fold(Tally tally, ItemBatch batch) {
      for (int i = 0; i < batch.size(); i++) {
        long value = batch.item(i);
        if (value >= low && value <= high) {
          tally.add(1, value, value);
        }
      }
    }

    @Override
    public Tally merge(Tally left, Tally right) {
      return left.add(right.count, right.least, right.greatest);
    }
  }
}
