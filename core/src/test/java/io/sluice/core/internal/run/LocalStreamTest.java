package io.sluice.core.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import io.sluice.core.SluiceException;
import io.sluice.core.internal.run.Source.Reread;
import io.sluice.core.pass.DeletionException;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import io.sluice.core.pass.ShardedPass;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.ByteBuffer;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LocalStreamTest {
  private static final int PIECES = 500;
  private static final long[] ALL = LongStream.range(0, start(PIECES)).toArray();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void anOrderedPassSeesEveryRecordInOrderAtItsPlace(int threads) {
    assertThat(stream(new Counting(Reread.CHEAP), threads).run(new Collect()).toLongArray())
        .isEqualTo(ALL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void aSplitPassSeesEveryRecordOnceInTheSameSharesEachTime(int threads) {
    var stream = stream(new Counting(Reread.CHEAP), threads);
    LongArrayList first = stream.run(new Split());
    assertThat(first.longStream().sorted().toArray()).isEqualTo(ALL);
    assertThat(stream.run(new Split()).toLongArray()).isEqualTo(first.toLongArray());
    assertThat(stream.usage().passes()).isEqualTo(2);
    assertThat(stream.usage().memoryBytes()).isBetween(8L * ALL.length, 16L * ALL.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyShardSeesEveryRecord(int threads) {
    assertThat(stream(new Counting(Reread.CHEAP), threads).run(new Sharded()).size())
        .isEqualTo(threads * ALL.length);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void theFirstErrorInStreamOrderIsThrown(int threads) {
    Counting source = new Counting(Reread.CHEAP);
    source.onDecode =
        piece -> {
          if (piece >= 300) {
            throw new SluiceException("piece " + piece);
          }
        };
    assertThatThrownBy(() -> stream(source, threads).run(new Split())).hasMessage("piece 300");
  }

  @Test
  void aPipeIsReadOnceAndThenFromTheSpool() {
    Counting source = new Counting(Reread.IMPOSSIBLE);
    try (var stream = stream(source, 2)) {
      stream.run(new Split());
      assertThat(stream.runLast(new Collect()).toLongArray()).isEqualTo(ALL);
      assertThat(source.scans).isOne();
    }
  }

  @Test
  void aPipeIsGoneAfterItsLastPassUnlessRetained() {
    try (var stream = stream(new Counting(Reread.IMPOSSIBLE), 2)) {
      stream.runLast(new Collect());
      assertThatThrownBy(() -> stream.run(new Collect())).hasMessageContaining("only once");
    }
    try (var stream = stream(new Counting(Reread.IMPOSSIBLE), 2)) {
      stream.retain();
      stream.runLast(new Collect());
      assertThat(stream.run(new Collect()).toLongArray()).isEqualTo(ALL);
    }
  }

  @Test
  void aFailureDoesNotWaitForAStalledPipe() {
    CountDownLatch stalled = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    Counting source = new Counting(Reread.IMPOSSIBLE);
    source.onNext =
        piece -> {
          if (piece == 4) {
            stalled.countDown();
            Uninterruptibles.awaitUninterruptibly(release);
          }
        };
    source.onDecode =
        piece -> {
          if (piece == 3) {
            Uninterruptibles.awaitUninterruptibly(stalled);
            throw new SluiceException("bad piece");
          }
        };
    assertThatThrownBy(() -> stream(source, 2).runLast(new Collect())).hasMessage("bad piece");
    release.countDown();
  }

  @Test
  void aDeletionIsRefusedByAPassThatDoesNotTakeThem() {
    Counting source = new Counting(Reread.CHEAP);
    source.sign = -1;
    assertThatThrownBy(() -> stream(source, 2).run(new Split()))
        .isInstanceOf(DeletionException.class);
  }

  private static LocalStream<Numbers, Numbers> stream(Counting source, int threads) {
    return new LocalStream<>(source, buffer -> buffer, threads, null);
  }

  /** Pieces hold 0 to 6 records each. */
  private static long start(int piece) {
    return LongStream.range(0, piece).map(p -> p % 7).sum();
  }

  private static final class Numbers extends Buffer {
    final LongArrayList values = new LongArrayList();

    @Override
    public int size() {
      return values.size();
    }

    @Override
    public boolean hasDeletions() {
      return values.longStream().anyMatch(value -> value < 0);
    }

    @Override
    public void clear() {
      values.clear();
    }

    @Override
    public int packedBound() {
      return Long.BYTES * size();
    }

    @Override
    public void pack(ByteBuffer out) {
      values.longStream().forEach(out::putLong);
    }

    @Override
    public void unpack(ByteBuffer in) {
      while (in.hasRemaining()) {
        values.add(in.getLong());
      }
    }
  }

  private static final class Counting implements Source<Numbers> {
    final Reread reread;
    IntConsumer onNext = piece -> {};
    IntConsumer onDecode = piece -> {};
    int sign = 1;
    int scans;

    Counting(Reread reread) {
      this.reread = reread;
    }

    @Override
    public String name() {
      return "numbers";
    }

    @Override
    public Reread reread() {
      return reread;
    }

    @Override
    public Numbers newBuffer() {
      return new Numbers();
    }

    @Override
    public Scan<Numbers> scan(boolean prompt) {
      scans++;
      return new Scan<>() {
        int next;

        @Override
        public Piece<Numbers> next() {
          int piece = next++;
          onNext.accept(piece);
          if (piece == PIECES) {
            return null;
          }
          return buffer -> {
            onDecode.accept(piece);
            LongStream.range(start(piece), start(piece + 1))
                .forEach(value -> buffer.values.add(sign * value));
          };
        }

        @Override
        public double fraction() {
          return Double.NaN;
        }
      };
    }
  }

  private static class Collect implements Pass<Numbers, LongArrayList> {
    @Override
    public LongArrayList start() {
      return new LongArrayList();
    }

    @Override
    public void fold(LongArrayList all, Numbers batch) {
      assertThat(batch.position()).isEqualTo(batch.values.getLong(0));
      all.addAll(batch.values);
    }
  }

  private static class Split extends Collect implements MergeablePass<Numbers, LongArrayList> {
    @Override
    public LongArrayList merge(LongArrayList left, LongArrayList right) {
      left.addAll(right);
      return left;
    }
  }

  private static final class Sharded extends Split implements ShardedPass<Numbers, LongArrayList> {
    @Override
    public LongArrayList start(int shard, int shards) {
      return new LongArrayList();
    }
  }
}
