package io.sluice.graph.triangles;

import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * The state of a one-pass algorithm, which is fed edge by edge and may be queried at any time. A
 * serialized copy carries on where the original stopped. A counter is not thread-safe.
 */
public interface TriangleCounter extends Serializable {
  /**
   * Feeds a whole stream to a counter, in order and as the stream's last pass. Then it finishes the
   * counter, and adds its warnings to the stream's usage.
   *
   * @return the counter to query, which is a copy if the stream ran the pass on another machine
   */
  static <C extends TriangleCounter> C feed(EdgeStream edges, C counter) {
    return OnePass.feed(edges, counter, null);
  }

  /**
   * As {@link #feed(EdgeStream, TriangleCounter)}, and after each record tells the listener how
   * many there have been. The listener may query the counter. It is called on a thread of the
   * stream, which must run on this machine, and ends an endless stream by throwing.
   */
  static <C extends TriangleCounter> C feed(EdgeStream edges, C counter, LongConsumer listener) {
    return OnePass.feed(edges, counter, listener);
  }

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
