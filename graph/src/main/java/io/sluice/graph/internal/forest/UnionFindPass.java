package io.sluice.graph.internal.forest;

import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;

/**
 * Keeps each edge that joins two trees. That is the minimum spanning forest when an edge weighs its
 * place in the stream, so replaying two shares' forests in stream order gives the forest that one
 * thread would have found.
 */
public final class UnionFindPass implements MergeablePass<EdgeBatch, UnionFindPass.State> {
  private static final long serialVersionUID = 1;

  /** One share's forest. */
  public static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    private final Forest forest;
    private final LongArrayList places = new LongArrayList();
    private final GiantFilter giant = new GiantFilter();

    /** Whether a share that was merged into this one had an odd cycle. */
    private boolean oddCycleInShare;

    private State(VertexIndex index) {
      forest = Forest.over(index);
    }

    /** Returns the vertices and their spanning forest. */
    public Forest forest() {
      return forest;
    }

    /** Returns whether the edges close a cycle of odd length. */
    public boolean oddCycle() {
      return oddCycleInShare || forest.sets().oddCycle();
    }

    private void offer(int u, int v, long place) {
      if (forest.offer(u, v)) {
        places.add(place);
      }
    }
  }

  /** Makes the pass. */
  public UnionFindPass() {}

  @Override
  public State start() {
    return new State(new VertexIndex());
  }

  @Override
  public void fold(State state, EdgeBatch batch) {
    GiantFilter giant = state.giant;
    boolean oddCycle = state.oddCycle();
    for (int i = 0, n = batch.size(); i < n; i++) {
      if (!giant.settles(batch.source(i), batch.target(i), oddCycle)) {
        take(state, batch.source(i), batch.target(i), batch.position() + i);
      }
    }
  }

  private static void take(State state, long source, long target, long place) {
    Forest forest = state.forest;
    int u = forest.index().add(source);
    int v = forest.index().add(target);
    forest.sets().grow(forest.index().size());
    if (u != v) {
      state.offer(u, v, place);
      state.giant.learn(forest, u);
      state.giant.learn(forest, v);
    }
  }

  @Override
  public State merge(State left, State right) {
    int[] slots = left.forest.index().addAll(right.forest.index());
    State merged = new State(left.forest.index());
    merged.oddCycleInShare = left.oddCycle() || right.oddCycle();
    SlotEdges first = left.forest.edges();
    SlotEdges second = right.forest.edges();
    for (int i = 0, j = 0; i < first.size() || j < second.size(); ) {
      if (place(left, i) < place(right, j)) {
        merged.offer(first.source(i), first.target(i), place(left, i++));
      } else {
        merged.offer(slots[second.source(j)], slots[second.target(j)], place(right, j++));
      }
    }
    return merged;
  }

  private static long place(State state, int edge) {
    return edge < state.places.size() ? state.places.getLong(edge) : Long.MAX_VALUE;
  }
}
