package io.sluice.core.internal.item;

import io.sluice.core.internal.run.LocalStream;
import io.sluice.core.internal.run.Scan;
import io.sluice.core.internal.run.Source;
import io.sluice.core.item.ItemBatch;
import io.sluice.core.item.ItemStream;
import io.sluice.core.pass.Progress;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An item stream that runs its passes on this machine. */
public final class LocalItems extends LocalStream<ItemBatch, ItemBuffer> implements ItemStream {
  private static final int PIECE = 4096;

  /** Makes a stream that owns its source. */
  public LocalItems(Source<ItemBuffer> source, int threads, @Nullable Progress progress) {
    super(source, buffer -> buffer, threads, progress);
  }

  /** Returns a stream over the updates that are now in a buffer, which may grow but not change. */
  public static LocalItems inMemory(ItemBuffer updates, int threads) {
    return new LocalItems(new Memory(updates, updates.size()), threads, null);
  }

  private record Memory(ItemBuffer all, int size) implements Source<ItemBuffer> {
    @Override
    public String name() {
      return "the stream";
    }

    @Override
    public Reread reread() {
      return Reread.CHEAP;
    }

    @Override
    public ItemBuffer newBuffer() {
      return new ItemBuffer();
    }

    @Override
    public Scan<ItemBuffer> scan(boolean prompt) {
      return new Scan<>() {
        private volatile int next;

        @Override
        public @Nullable Piece<ItemBuffer> next() {
          int from = next;
          next = Math.min(size, from + PIECE);
          IntStream piece = IntStream.range(from, next);
          return from == size ? null : buffer -> piece.forEach(i -> buffer.add(all, i));
        }

        @Override
        public double fraction() {
          return (double) next / size;
        }
      };
    }
  }
}
