package io.sluice.graph.internal.input;

import io.sluice.core.internal.run.LocalStream;
import io.sluice.core.internal.run.Scan;
import io.sluice.core.internal.run.Source;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexRange;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** An edge stream over records that are already in memory. */
public class MemoryEdges extends LocalStream<EdgeBatch, EdgeBuffer> implements EdgeStream {
  private static final int PIECE = 4096;

  private final boolean signed;
  private final List<VertexRange> declared;
  private final ToLongFunction<String> ids;
  private final LongFunction<String> names;

  /** Makes a stream over {@code records}, which must not change afterwards. */
  public MemoryEdges(
      EdgeBuffer records,
      List<VertexRange> declared,
      ToLongFunction<String> ids,
      LongFunction<String> names,
      int threads) {
    super(new Records(records), buffer -> buffer, threads, null);
    this.signed = records.hasDeletions();
    this.declared = List.copyOf(declared);
    this.ids = ids;
    this.names = names;
  }

  @Override
  public final List<VertexRange> declaredVertices() {
    return declared;
  }

  @Override
  public final boolean signed() {
    return signed;
  }

  @Override
  public final long vertex(String name) {
    return ids.applyAsLong(name);
  }

  @Override
  public final LongFunction<String> names(long... vertices) {
    return names;
  }

  private record Records(EdgeBuffer all) implements Source<EdgeBuffer> {
    @Override
    public String name() {
      return "the stream";
    }

    @Override
    public Reread reread() {
      return Reread.CHEAP;
    }

    @Override
    public EdgeBuffer newBuffer() {
      return new EdgeBuffer();
    }

    @Override
    public Scan<EdgeBuffer> scan(boolean prompt) {
      // Even a small stream comes in several pieces, so that it is split like a large one.
      int length = Math.min(PIECE, Math.max(16, all.size() / 8));
      return new Scan<>() {
        private volatile int next;

        @Override
        public @Nullable Piece<EdgeBuffer> next() {
          int from = next;
          int to = Math.min(all.size(), from + length);
          next = to;
          return from == to ? null : buffer -> copy(from, to, buffer);
        }

        @Override
        public double fraction() {
          return (double) next / all.size();
        }
      };
    }

    private void copy(int from, int to, EdgeBuffer buffer) {
      for (int i = from; i < to; i++) {
        buffer.add(all.source(i), all.target(i), all.weight(i), all.deleted(i));
      }
    }
  }
}
