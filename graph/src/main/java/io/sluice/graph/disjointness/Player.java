package io.sluice.graph.disjointness;

import io.sluice.core.SluiceException;
import io.sluice.core.internal.text.Names;
import io.sluice.core.pass.Pass;
import io.sluice.core.pass.Usage;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexRange;
import io.sluice.graph.internal.input.EdgeBuffer;
import io.sluice.graph.triangles.TriangleEstimator;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One player's edges, as the stream that a detector runs on. The detector cannot tell that Alice's
 * stream ends early, or that on Bob's its pass starts from her state.
 */
final class Player implements EdgeStream {
  private static final int BATCH = 1024;

  private final TriangleEstimator detector;
  private final Reduction.Edges edges;
  private final byte @Nullable [] received;
  private final Usage usage = new Usage();
  private byte @Nullable [] sent;

  private Player(TriangleEstimator detector, Reduction.Edges edges, byte @Nullable [] received) {
    this.detector = detector;
    this.edges = edges;
    this.received = received;
  }

  static Player alice(TriangleEstimator detector, BitMatrix matrix) {
    return new Player(detector, Reduction.ofAlice(matrix), null);
  }

  static Player bob(TriangleEstimator detector, BitMatrix matrix, byte[] message) {
    return new Player(detector, Reduction.ofBob(matrix), message);
  }

  /** Returns Alice's message: no bytes if the detector never looked at her edges. */
  byte[] sent() {
    return sent == null ? new byte[0] : sent;
  }

  @Override
  public <S> S run(Pass<? super EdgeBatch, S> pass) {
    if (usage.passes() > 0) {
      throw new SluiceException(
          detector.name()
              + " makes more than one pass; choose a one-pass detector, such as reservoir");
    }
    usage.countPass();
    S empty = pass.start();
    Codec<S> codec = new Codec<>(empty, detector.getClass().getClassLoader());
    Codec.Message<S> start =
        received == null ? new Codec.Message<>(0, empty) : codec.decode(received);
    S state = start.state();
    EdgeBuffer batch = new EdgeBuffer();
    batch.setPosition(start.records());
    edges.sendTo(
        (source, target) -> {
          if (batch.size() == BATCH) {
            fold(pass, state, batch);
          }
          batch.add(source, target, 1, false);
        });
    fold(pass, state, batch);
    usage.hold(pass, state);
    if (received == null) {
      sent = codec.encode(new Codec.Message<>((int) batch.position(), state));
    }
    return state;
  }

  private static <S> void fold(Pass<? super EdgeBatch, S> pass, S state, EdgeBuffer batch) {
    if (batch.size() > 0) {
      pass.fold(state, batch);
      long next = batch.position() + batch.size();
      batch.clear();
      batch.setPosition(next);
    }
  }

  @Override
  public Usage usage() {
    return usage;
  }

  @Override
  public List<VertexRange> declaredVertices() {
    return List.of();
  }

  @Override
  public boolean signed() {
    return false;
  }

  @Override
  public long vertex(String name) {
    return Names.id(name);
  }

  @Override
  public LongFunction<String> names(long... vertices) {
    return Long::toString;
  }

  @Override
  public void close() {}
}
