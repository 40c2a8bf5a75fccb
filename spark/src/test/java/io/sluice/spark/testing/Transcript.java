package io.sluice.spark.testing;

import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import java.util.ArrayList;
import java.util.List;

/** Lists the records in the order of merging, and so shows the shape of a split. */
public record Transcript(boolean withPositions) implements MergeablePass<EdgeBatch, List<String>> {
  public static List<String> of(EdgeStream edges) {
    return edges.run(new Transcript(false));
  }

  @Override
  public List<String> start() {
    return new ArrayList<>();
  }

  @Override
  public void fold(List<String> lines, EdgeBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      lines.add(
          withPositions
              ? Long.toString(batch.position() + i)
              : batch.source(i) + " " + batch.target(i) + " " + (long) batch.weight(i));
    }
  }

  @Override
  public List<String> merge(List<String> left, List<String> right) {
    left.addAll(right);
    return left;
  }
}
