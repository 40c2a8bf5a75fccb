package io.sluice.graph.norms;

import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import java.util.Arrays;

/**
 * Multiplies a unit vector by the matrix that sums the records. The sums are in fixed point, so
 * that they do not depend on how the pass is split.
 */
final class ProductPass implements MergeablePass<EdgeBatch, long[]> {
  private static final long serialVersionUID = 1;

  private final VertexIndex index;
  private final double[] vector;
  private final double scale;
  private final double deletion;

  /**
   * Makes a pass for a matrix in which no row's absolute values sum to more than the bound.
   *
   * @param subtract whether a deletion takes 1 from its entry, or is passed over
   */
  ProductPass(VertexIndex index, double[] vector, double rowBound, boolean subtract) {
    this.deletion = subtract ? -1 : 0;
    this.index = index;
    this.vector = vector;
    this.scale = 0x1p61 / rowBound;
  }

  double[] toVector(long[] sums) {
    return Arrays.stream(sums).mapToDouble(sum -> sum / scale).toArray();
  }

  @Override
  public long[] start() {
    return new long[vector.length];
  }

  @Override
  public void fold(long[] sums, EdgeBatch batch) {
    int[] slots = index.find(batch);
    for (int i = 0; i < batch.size(); i++) {
      int u = slots[2 * i];
      int v = slots[2 * i + 1];
      if (u != v && u >= 0 && v >= 0) {
        double entry = scale * (batch.deleted(i) ? deletion : batch.weight(i));
        sums[u] += (long) (entry * vector[v]);
        sums[v] += (long) (entry * vector[u]);
      }
    }
  }

  @Override
  public long[] merge(long[] left, long[] right) {
    Arrays.setAll(left, slot -> left[slot] + right[slot]);
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
