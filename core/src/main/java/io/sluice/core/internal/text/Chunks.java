package io.sluice.core.internal.text;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One reading of a text, as chunks in order. */
interface Chunks extends Closeable {
  /** A chunk that has its place in the order, and may not have been read yet. */
  interface Claim {
    /** Returns the chunk. Claims are loaded on many threads at once. */
    Chunk load() throws IOException;
  }

  /** Claims the next chunk, or returns null at the end. */
  @Nullable Claim next() throws IOException;

  /** Takes back a chunk for reuse, on any thread. */
  void release(Chunk chunk);

  /** Returns how many of the part's bytes have been claimed. Any thread may ask. */
  long position();
}
