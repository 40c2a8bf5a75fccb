package io.sluice.core.internal.run;

import org.jspecify.annotations.Nullable;

/** One reading of a source, as a sequence of pieces. */
public interface Scan<B extends Buffer> extends AutoCloseable {
  /** A stretch of the input that becomes one batch. */
  interface Piece<B> {
    /** Fills an empty buffer. Pieces are decoded in any order, on many threads at once. */
    void decode(B buffer);

    /**
     * Does what depends on all earlier pieces, such as numbering a bad line. Pieces are committed
     * one at a time, in order, and before any pass sees them.
     */
    default void commit(B buffer) {}
  }

  /** Returns the next piece, or null at the end. Calls come one at a time, and may block. */
  @Nullable Piece<B> next();

  /** Returns the share of the input handed out so far, or NaN. Any thread may ask. */
  double fraction();

  /** Checks the whole reading, after its last piece was committed. */
  default void finish() {}

  /** Releases the reading. After a failure, a call to {@link #next} may still be blocked. */
  @Override
  default void close() {}
}
