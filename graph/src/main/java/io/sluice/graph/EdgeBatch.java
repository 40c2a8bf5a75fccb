package io.sluice.graph;

import io.sluice.core.pass.Batch;

/**
 * Consecutive edge records, as the input has them: loops, repeats and both directions included.
 * Records are numbered from 0 to {@code size() - 1}.
 *
 * <p>A vertex is any {@code long}. A plain non-negative integer is itself, and any other name is
 * negative; {@link EdgeStream#names} recovers it.
 */
public interface EdgeBatch extends Batch {
  /** Returns the first end of record {@code i}. */
  long source(int i);

  /** Returns the second end of record {@code i}. */
  long target(int i);

  /** Returns the weight of record {@code i}, which is finite, and 1 where the input has none. */
  double weight(int i);

  /** Returns whether record {@code i} deletes its edge. */
  boolean deleted(int i);
}
