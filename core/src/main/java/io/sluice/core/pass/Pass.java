package io.sluice.core.pass;

import java.io.Serializable;

/**
 * One pass over a stream: a fold of its batches into a state. A plain pass gets every batch in
 * stream order, one at a time, while other threads parse ahead. Implement {@link MergeablePass} to
 * let the stream split the work.
 *
 * <p>The pass object holds what the fold only reads, and the state holds what it changes. Both
 * count towards the stream's {@link Usage}, and both must be serializable to run on Spark.
 *
 * @param <B> the kind of batch
 * @param <S> the state
 */
public interface Pass<B extends Batch, S> extends Serializable {
  /** Returns the state before any record. */
  S start();

  /** Folds a batch into the state. */
  void fold(S state, B batch);

  /**
   * Returns whether this pass handles deletions. If not, the stream throws {@link
   * DeletionException} at the first one, so that none is ever taken for an insertion.
   */
  default boolean acceptsDeletions() {
    return false;
  }
}
