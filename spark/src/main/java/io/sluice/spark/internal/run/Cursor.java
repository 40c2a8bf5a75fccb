package io.sluice.spark.internal.run;

/**
 * Where a task is in the stream. That takes the sizes of all earlier partitions, which only an
 * earlier pass can give, so the cursor notes whether a pass has asked before they are known.
 */
public final class Cursor {
  static final long UNKNOWN = -1;

  /** Leaves room for 2^21 partitions of 2^42 records. */
  private static final int RECORD_BITS = 42;

  private final int partition;
  private final long start;
  private long records;
  private boolean asked;

  Cursor(int partition, long start) {
    this.partition = partition;
    this.start = start;
  }

  /** Returns how many records precede the batch. If that is unknown, the fold is thrown away. */
  public long position() {
    asked = true;
    return Math.max(0, start) + records;
  }

  /** Returns a number that sorts the batch among all others, whatever the partitions' sizes. */
  public long order() {
    return ((long) partition << RECORD_BITS) + records;
  }

  void advance(int batchSize) {
    records += batchSize;
  }

  long records() {
    return records;
  }

  boolean asked() {
    return asked;
  }

  /** Returns whether a pass was given a position that may be wrong. */
  boolean guessed() {
    return asked && start == UNKNOWN;
  }
}
