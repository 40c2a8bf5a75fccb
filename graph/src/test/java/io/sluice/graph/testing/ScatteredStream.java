package io.sluice.graph.testing;

import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import io.sluice.core.pass.Usage;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexRange;
import io.sluice.graph.internal.input.EdgeBuffer;
import io.sluice.graph.testing.Graphs.Edge;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A stream that runs passes as a cluster would: each split folds a serialized copy of the pass, and
 * the serialized states are merged, last first. Unless told to, it gives no notice of its
 * deletions.
 */
public final class ScatteredStream implements EdgeStream {
  private final List<Edge> records;
  private final int splits;
  private final boolean signed;
  private final Usage usage = new Usage();

  public ScatteredStream(List<Edge> records, int splits) {
    this(records, splits, false);
  }

  public ScatteredStream(List<Edge> records, int splits, boolean signed) {
    this.signed = signed;
    this.records = records;
    this.splits = splits;
  }

  @Override
  public <S> S run(Pass<? super EdgeBatch, S> pass) {
    if (!(pass instanceof MergeablePass<? super EdgeBatch, S> mergeable)) {
      throw new IllegalArgumentException("the pass is not mergeable");
    }
    usage.countPass();
    S merged = pass.start();
    for (int split = splits - 1; split >= 0; split--) {
      EdgeBuffer batch = new EdgeBuffer();
      int from = records.size() * split / splits;
      batch.setPosition(from);
      for (Edge edge : records.subList(from, records.size() * (split + 1) / splits)) {
        batch.add(edge.source(), edge.target(), edge.weight(), edge.deleted());
      }
      if (batch.hasDeletions() && !pass.acceptsDeletions()) {
        throw batch.refuseDeletions("the stream");
      }
      Pass<? super EdgeBatch, S> remote = copy(pass);
      S state = remote.start();
      remote.fold(state, batch);
      merged = mergeable.merge(merged, copy(state));
    }
    return merged;
  }

  @SuppressWarnings("unchecked") // What is read back is what was just written.
  private static <T> T copy(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public boolean ordered() {
    return false;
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
    return signed;
  }

  @Override
  public long vertex(String name) {
    return Long.parseLong(name);
  }

  @Override
  public LongFunction<String> names(long... vertices) {
    return Long::toString;
  }

  @Override
  public void close() {}
}
