package io.sluice.spark.internal.run;

import java.io.Serializable;
import java.util.Iterator;

/**
 * Work that folds each partition and merges the results.
 *
 * @param <R> an element of the RDD
 * @param <T> the result
 */
public interface Job<R, T> extends Serializable {
  /** Returns the result of one partition. A retry calls this again, so it changes nothing else. */
  T fold(int partition, Iterator<R> rows);

  /** Returns the result of two runs of partitions, of which the right one follows the left. */
  T merge(T left, T right);
}
