package io.sluice.core.internal.run;

import io.sluice.core.pass.Batch;
import io.sluice.core.pass.DeletionException;
import java.nio.ByteBuffer;

/** The writable side of a batch, which a stream fills and reuses. */
public abstract class Buffer implements Batch {
  private long position;

  @Override
  public long position() {
    return position;
  }

  /** Says how many records precede this batch. */
  public final void setPosition(long position) {
    this.position = position;
  }

  /** Removes every record. */
  public abstract void clear();

  /** Returns at least the number of bytes that {@link #pack} will write. */
  public abstract int packedBound();

  /** Writes the records compactly, for the spool. */
  public abstract void pack(ByteBuffer out);

  /** Reads what {@link #pack} wrote into this empty buffer. */
  public abstract void unpack(ByteBuffer in);

  /** Returns the error for a pass that cannot take this batch's deletions. */
  public DeletionException refuseDeletions(String input) {
    return new DeletionException(input + " has deletions, which this algorithm cannot take");
  }
}
