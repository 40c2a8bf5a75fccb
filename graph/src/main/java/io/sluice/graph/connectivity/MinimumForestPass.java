package io.sluice.graph.connectivity;

import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;

/** Folds a stream into a {@link MinimumForest}. */
final class MinimumForestPass implements MergeablePass<EdgeBatch, MinimumForest> {
  private static final long serialVersionUID = 1;

  @Override
  public MinimumForest start() {
    return new MinimumForest();
  }

  @Override
  public void fold(MinimumForest forest, EdgeBatch batch) {
    forest.addAll(batch);
  }

  @Override
  public MinimumForest merge(MinimumForest left, MinimumForest right) {
    left.absorb(right);
    return left;
  }
}
