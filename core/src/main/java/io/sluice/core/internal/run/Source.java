package io.sluice.core.internal.run;

/** Where a local stream's records come from. */
public interface Source<B extends Buffer> extends AutoCloseable {
  /** What a second reading costs. */
  enum Reread {
    /** Memory or a plain file: read it again. */
    CHEAP,
    /** A compressed file: spool it when more passes follow. */
    DEAR,
    /** A pipe: only a spool can give a second pass. */
    IMPOSSIBLE
  }

  /** Returns what to call the input in a message. */
  String name();

  /** Returns what a second reading costs. */
  Reread reread();

  /** Returns an empty buffer. */
  B newBuffer();

  /**
   * Starts a reading.
   *
   * @param prompt whether to hand over what a slow pipe has so far, rather than wait for a full
   *     piece. Otherwise the pieces must depend on the input alone.
   */
  Scan<B> scan(boolean prompt);

  @Override
  default void close() {}
}
