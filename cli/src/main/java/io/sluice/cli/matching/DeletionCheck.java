package io.sluice.cli.matching;

import io.sluice.core.pass.Batch;
import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeStream;

/** A pass that sees whether a stream deletes anything, to choose an algorithm for it. */
record DeletionCheck() implements MergeablePass<Batch, boolean[]> {
  static boolean findsAny(EdgeStream edges) {
    return edges.run(new DeletionCheck())[0];
  }

  @Override
  public boolean[] start() {
    return new boolean[1];
  }

  @Override
  public void fold(boolean[] found, Batch batch) {
    found[0] |= batch.hasDeletions();
  }

  @Override
  public boolean[] merge(boolean[] left, boolean[] right) {
    return left[0] ? left : right;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
