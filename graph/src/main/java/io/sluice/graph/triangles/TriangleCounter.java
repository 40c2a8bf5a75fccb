package io.sluice.graph.triangles;

import io.sluice.core.pass.DeletionException;
import java.io.Serializable;
import java.util.List;

/**
 * The state of a one-pass algorithm, which is fed edge by edge and may be queried at any time. A
 * serialized copy carries on where the original stopped. A counter is not thread-safe.
 *
 * @see OnePass
 */
public interface TriangleCounter extends Serializable {
  /** Takes the next record, which may be a loop or a repeat. */
  void add(long source, long target);

  /** Returns whether {@link #delete} may be called. */
  default boolean acceptsDeletions() {
    return false;
  }

  /**
   * Takes the deletion of one earlier insertion of an edge.
   *
   * @throws DeletionException unless this counter {@linkplain #acceptsDeletions accepts} deletions
   */
  default void delete(long source, long target) {
    throw new DeletionException("this triangle counter does not take deletions");
  }

  /** Says that no record follows, so that a counter that needs an order can check the last ones. */
  default void finish() {}

  /**
   * Returns the triangles so far, with an interval that holds the truth with probability about 1 −
   * {@code delta}. Asking does not change later answers.
   */
  TriangleCount count(double delta);

  /** Returns the triangles so far, with a 95% interval. */
  default TriangleCount count() {
    return count(0.05);
  }

  /** Returns the reasons, if any, to doubt the count so far. */
  default List<String> warnings() {
    return List.of();
  }
}
