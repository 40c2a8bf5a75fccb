package io.sluice.spark.internal.run;

import com.google.common.collect.MapMaker;
import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.ConcurrentMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A read-only value that is broadcast. The tasks that an executor runs at once share one copy. */
final class Shipped<T> implements Serializable, AutoCloseable {
  private static final long serialVersionUID = 1;

  /** Weak on both sides, so that nothing outlives the tasks that use it. */
  private static final ConcurrentMap<byte[][], Object> UNPACKED =
      new MapMaker().weakKeys().weakValues().makeMap();

  private final Broadcast<byte[][]> blocks;
  private final transient JavaSparkContext spark;

  Shipped(JavaSparkContext spark, T value) {
    this.spark = spark;
    this.blocks = spark.broadcast(Blocks.write(value).toArray(byte[][]::new));
  }

  @SuppressWarnings("unchecked") // The blocks were written from a T.
  T get() {
    byte[][] bytes = blocks.value();
    synchronized (bytes) {
      return (T) UNPACKED.computeIfAbsent(bytes, all -> Blocks.read(Arrays.asList(all).iterator()));
    }
  }

  /** Frees every copy. Only the driver calls this. */
  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      blocks.destroy();
    }
  }
}
