package io.sluice.graph.internal.dynamic;

import io.sluice.core.pass.ShardedPass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import java.io.Serializable;
import java.util.Arrays;

/** Sketches the edges that leave each unfinished tree, as though it were one vertex. */
final class CutPass implements ShardedPass<EdgeBatch, CutPass.State> {
  private static final long serialVersionUID = 1;

  /** A sketch for each tree, of which a shard fills its own. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    final long[][] sketches;
    final HighWater highWater = new HighWater();
    private final int shard;
    private final int shards;

    private State(int trees, int shard, int shards) {
      this.sketches = new long[trees][];
      this.shard = shard;
      this.shards = shards;
      Arrays.fill(sketches, CutSketcher.EMPTY);
    }
  }

  private final CutSketcher sketcher;
  private final VertexIndex index;
  private final int[] treeOfSlot;
  private final int trees;

  /** Makes a pass over trees numbered from 0; a slot in a finished tree has −1. */
  CutPass(CutSketcher sketcher, VertexIndex index, int[] treeOfSlot, int trees) {
    this.sketcher = sketcher;
    this.index = index;
    this.treeOfSlot = treeOfSlot;
    this.trees = trees;
  }

  @Override
  public State start(int shard, int shards) {
    return new State(trees, shard, shards);
  }

  @Override
  public void fold(State state, EdgeBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      long u = batch.source(i);
      long v = batch.target(i);
      int first = tree(u);
      int second = tree(v);
      if (first >= 0 && second >= 0 && first != second) {
        int copies = batch.deleted(i) ? -1 : 1;
        add(state, first, u, v, copies);
        add(state, second, v, u, copies);
      }
    }
  }

  private int tree(long vertex) {
    int slot = index.find(vertex);
    return slot < 0 ? -1 : treeOfSlot[slot];
  }

  private void add(State state, int tree, long from, long to, int copies) {
    if (tree % state.shards == state.shard) {
      long[] before = state.sketches[tree];
      long[] after = sketcher.add(before, from, to, copies);
      if (after.length != before.length) {
        state.highWater.grew(after.length - before.length);
      }
      state.sketches[tree] = after;
    }
  }

  @Override
  public State merge(State left, State right) {
    Arrays.setAll(left.sketches, tree -> sketcher.sum(left.sketches[tree], right.sketches[tree]));
    left.highWater.absorb(right.highWater);
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
