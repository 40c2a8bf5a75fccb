package io.sluice.graph.internal.dynamic;

import io.sluice.core.pass.ShardedPass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Summarizes each vertex's edges. A shard keeps its own vertices; any two states merge by adding.
 *
 * @param listLimit the longest list of updates that a vertex may keep in place of a sketch
 * @param within if not null, only edges with both ends in this set count
 */
record NeighborhoodPass(CutSketcher sketcher, int listLimit, @Nullable VertexIndex within)
    implements ShardedPass<EdgeBatch, NeighborhoodPass.State> {

  /** Every shard indexes every vertex, so more shards than this would cost more than they gain. */
  private static final int MAX_SHARDS = 8;

  /** One shard's or one share's summary. */
  static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    final Neighborhoods neighborhoods;

    /** Whether an insertion had a weight other than 1. */
    boolean weighted;

    private final int shard;
    private final int shards;

    private State(Neighborhoods neighborhoods, int shard, int shards) {
      this.neighborhoods = neighborhoods;
      this.shard = shard;
      this.shards = shards;
    }

    private void add(int from, int to, int copies) {
      // Shards see the same records in the same order, so they agree on the slots.
      if (from % shards == shard) {
        neighborhoods.add(from, to, copies);
      }
    }
  }

  @Override
  public State start(int shard, int shards) {
    return new State(new Neighborhoods(sketcher, listLimit), shard, Math.min(shards, MAX_SHARDS));
  }

  @Override
  public void fold(State state, EdgeBatch batch) {
    if (state.shard >= state.shards) {
      return;
    }
    VertexIndex index = state.neighborhoods.index();
    for (int i = 0; i < batch.size(); i++) {
      long source = batch.source(i);
      long target = batch.target(i);
      if (within != null && (within.find(source) < 0 || within.find(target) < 0)) {
        continue;
      }
      int u = index.add(source);
      int v = index.add(target);
      if (u != v) {
        int copies = batch.deleted(i) ? -1 : 1;
        state.weighted |= batch.weight(i) != 1 && copies > 0;
        state.add(u, v, copies);
        state.add(v, u, copies);
      }
    }
  }

  @Override
  public State merge(State left, State right) {
    left.neighborhoods.absorb(right.neighborhoods);
    left.weighted |= right.weighted;
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
