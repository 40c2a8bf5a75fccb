package io.sluice.spark.internal.input;

import io.sluice.core.SluiceException;
import io.sluice.core.internal.text.Tally;
import io.sluice.graph.internal.input.EdgeBuffer;
import io.sluice.spark.internal.run.SplitInput;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** An RDD with one edge record in each element. */
record RowInput<R>(String name, JavaRDD<R> rows, Decoder<R> decoder)
    implements SplitInput<R, EdgeBuffer> {
  private static final int BATCH = 4096;

  /** Appends a row's record, or throws {@link SluiceException} with what is wrong with it. */
  interface Decoder<R> extends Serializable {
    void add(R row, EdgeBuffer into);
  }

  RowInput {
    if (rows.getNumPartitions() == 0) {
      rows = JavaSparkContext.fromSparkContext(rows.context()).parallelize(List.of(), 1);
    }
  }

  static double finite(double weight) {
    if (!Double.isFinite(weight)) {
      throw new SluiceException("the weight is " + weight);
    }
    return weight;
  }

  @Override
  public Reader<R, EdgeBuffer> reader() {
    return new Batches<>(name, decoder);
  }

  @Override
  public SluiceException changed(int partition) {
    return new SluiceException(
        name + " changed between passes; make it repeatable, or checkpoint it first");
  }

  private record Batches<R>(String name, Decoder<R> decoder) implements Reader<R, EdgeBuffer> {
    @Override
    public List<Tally> read(Iterator<R> rows, EdgeBuffer buffer, Consumer<EdgeBuffer> sink) {
      for (long before = 0; rows.hasNext(); before += buffer.size()) {
        buffer.clear();
        while (buffer.size() < BATCH && rows.hasNext()) {
          R row = rows.next();
          try {
            decoder.add(row, buffer);
          } catch (SluiceException e) {
            String place =
                ", partition "
                    + TaskContext.getPartitionId()
                    + ", row "
                    + (before + buffer.size() + 1);
            throw new SluiceException(
                name + place + ": " + e.getMessage() + "; mend such rows, or filter them out");
          }
        }
        sink.accept(buffer);
      }
      return List.of();
    }
  }
}
