package io.sluice.spark.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Runs a job: folds each partition, and merges neighbours in a tree of fixed shape.
 *
 * <p>Spark's own treeAggregate merges results in the order in which they arrive, so timing or a
 * retry could change a floating-point sum. Here each block of a result is keyed by its partition
 * and its number, and the shuffle sorts them. A merging task thus holds two results at a time.
 */
final class MergeTree {
  private static final int FAN_IN = 8;

  /** The driver receives its results all at once, so it gets few. */
  private static final int DRIVER_FAN_IN = 2;

  private MergeTree() {}

  /** Runs a job over an RDD that has at least one partition. */
  static <R, T> T run(JavaRDD<R> rows, Job<R, T> job) {
    List<Tuple2<Long, byte[]>> top;
    try (Shipped<Job<R, T>> shipped =
        new Shipped<>(JavaSparkContext.fromSparkContext(rows.context()), job)) {
      JavaRDD<Tuple2<Long, byte[]>> level =
          rows.mapPartitionsWithIndex(
              (index, part) ->
                  TaskFailure.guard(index, () -> keyed(index, shipped.get().fold(index, part))),
              false);
      while (level.getNumPartitions() > DRIVER_FAN_IN) {
        level = mergeNeighbours(level, shipped);
      }
      top = level.collect();
    }
    return mergeAll(job, top.iterator());
  }

  private static <R, T> JavaRDD<Tuple2<Long, byte[]>> mergeNeighbours(
      JavaRDD<Tuple2<Long, byte[]>> level, Shipped<Job<R, T>> job) {
    return JavaPairRDD.fromJavaRDD(level)
        .repartitionAndSortWithinPartitions(new Neighbours(level.getNumPartitions()))
        .mapPartitionsWithIndex(
            (index, blocks) ->
                TaskFailure.guard(
                    TaskFailure.MERGING, () -> keyed(index, mergeAll(job.get(), blocks))),
            false);
  }

  private static Iterator<Tuple2<Long, byte[]>> keyed(int partition, Object result) {
    List<Tuple2<Long, byte[]>> keyed = new ArrayList<>();
    for (byte[] block : Blocks.write(result)) {
      keyed.add(new Tuple2<>((long) partition << 32 | keyed.size(), block));
    }
    return keyed.iterator();
  }

  private static int partitionOf(long key) {
    return (int) (key >> 32);
  }

  @SuppressWarnings("unchecked") // Every block was written from a T.
  private static <T> T mergeAll(Job<?, T> job, Iterator<Tuple2<Long, byte[]>> sorted) {
    PeekingIterator<Tuple2<Long, byte[]>> blocks = Iterators.peekingIterator(sorted);
    T result = (T) readNext(blocks);
    while (blocks.hasNext()) {
      result = job.merge(result, (T) readNext(blocks));
    }
    return result;
  }

  private static Object readNext(PeekingIterator<Tuple2<Long, byte[]>> blocks) {
    int partition = nextPartition(blocks);
    // Closing the object stream uses up the rest of these blocks.
    return Blocks.read(
        new AbstractIterator<>() {
          @Override
          protected byte @Nullable [] computeNext() {
            return blocks.hasNext() && nextPartition(blocks) == partition
                ? requireNonNull(blocks.next())._2()
                : endOfData();
          }
        });
  }

  private static int nextPartition(PeekingIterator<Tuple2<Long, byte[]>> blocks) {
    return partitionOf(requireNonNull(blocks.peek())._1());
  }

  /** Sends the results of each {@link #FAN_IN} partitions in a row to one task. */
  private static final class Neighbours extends Partitioner {
    private static final long serialVersionUID = 1;
    private final int below;

    Neighbours(int below) {
      this.below = below;
    }

    @Override
    public int numPartitions() {
      return (below + FAN_IN - 1) / FAN_IN;
    }

    @Override
    public int getPartition(Object key) {
      return partitionOf((Long) key) / FAN_IN;
    }
  }
}
