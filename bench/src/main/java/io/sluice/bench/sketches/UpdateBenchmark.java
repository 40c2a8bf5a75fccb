package io.sluice.bench.sketches;

import com.clearspring.analytics.stream.StreamSummary;
import com.clearspring.analytics.stream.frequency.CountMinSketch;
import io.sluice.core.frequent.CountMin;
import io.sluice.core.frequent.MisraGries;
import io.sluice.core.frequent.SpaceSaving;
import io.sluice.core.hash.Hashes;
import io.sluice.core.sketch.Sketch;
import io.sluice.graph.generate.ZipfItems;
import java.util.concurrent.TimeUnit;
import org.apache.datasketches.frequencies.LongsSketch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Updates a microsecond, one call for each {@code long} item, beside DataSketches and stream-lib.
 * Each pair has the same guaranteed error, and reads the same million Zipf items into a new sketch.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(UpdateBenchmark.LENGTH)
public class UpdateBenchmark {
  static final int LENGTH = 1 << 20;

  private static final int UNIVERSE = 1_000_000;
  private static final int MAP_SIZE = 4096;

  /** What DataSketches guarantees at that map size: 3.5 / 4096, or about 0.00085. */
  private static final double EPSILON = LongsSketch.getEpsilon(MAP_SIZE);

  private static final double DELTA = 0.01;

  /** The skew of the items. */
  @Param({"1.1", "0.7"})
  public double exponent;

  private long[] items = new long[0];

  /** Draws the items, and scatters their numbers so that no hash meets a friendly pattern. */
  @Setup
  public void draw() {
    items = ZipfItems.of(UNIVERSE, exponent, 1).limit(LENGTH).mapToLong(Hashes::mix).toArray();
  }

  private Sketch fill(Sketch sketch) {
    for (long item : items) {
      sketch.add(item);
    }
    return sketch;
  }

  /** Misra–Gries. */
  @Benchmark
  public Object misraGries() {
    return fill(MisraGries.withError(EPSILON));
  }

  /** The Misra–Gries variant of DataSketches. */
  @Benchmark
  public Object misraGriesDataSketches() {
    LongsSketch sketch = new LongsSketch(MAP_SIZE);
    for (long item : items) {
      sketch.update(item);
    }
    return sketch;
  }

  /** Space-Saving. */
  @Benchmark
  public Object spaceSaving() {
    return fill(SpaceSaving.withError(EPSILON));
  }

  /** The Space-Saving of stream-lib, which takes only objects. */
  @Benchmark
  public Object spaceSavingStreamLib() {
    StreamSummary<Long> sketch = new StreamSummary<>((int) Math.ceil(1 / EPSILON));
    for (long item : items) {
      sketch.offer(item);
    }
    return sketch;
  }

  /** Count-Min. */
  @Benchmark
  public Object countMin() {
    return fill(CountMin.withError(EPSILON, DELTA, 1));
  }

  /** The Count-Min of stream-lib, with the width and depth that ours has. */
  @Benchmark
  public Object countMinStreamLib() {
    CountMinSketch sketch =
        new CountMinSketch((int) Math.ceil(-Math.log(DELTA)), (int) Math.ceil(Math.E / EPSILON), 1);
    for (long item : items) {
      sketch.add(item, 1);
    }
    return sketch;
  }
}
