package io.sluice.core.internal.text;

import io.sluice.core.internal.run.Buffer;
import io.sluice.core.internal.run.Scan;
import io.sluice.core.internal.run.Source;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records that are already in memory, where a {@link TextSource} has them in files.
 *
 * @param size how many there are
 * @param pieceSize how many go in a batch
 * @param buffers makes an empty buffer
 * @param copier appends the record at an index to a buffer
 */
public record MemorySource<W extends Buffer>(
    int size, int pieceSize, Supplier<W> buffers, ObjIntConsumer<W> copier) implements Source<W> {
  @Override
  public String name() {
    return "the stream";
  }

  @Override
  public Reread reread() {
    return Reread.CHEAP;
  }

  @Override
  public W newBuffer() {
    return buffers.get();
  }

  @Override
  public Scan<W> scan(boolean prompt) {
    return new Scan<>() {
      private volatile int next;

      @Override
      public @Nullable Piece<W> next() {
        int from = next;
        int to = Math.min(size, from + pieceSize);
        next = to;
        return from == to ? null : buffer -> copy(from, to, buffer);
      }

      @Override
      public double fraction() {
        return (double) next / size;
      }
    };
  }

  private void copy(int from, int to, W buffer) {
    for (int i = from; i < to; i++) {
      copier.accept(buffer, i);
    }
  }
}
