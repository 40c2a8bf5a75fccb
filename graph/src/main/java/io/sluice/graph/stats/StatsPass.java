package io.sluice.graph.stats;

import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import java.io.Serializable;

/** Counts records, and collects the vertices and a sample of the distinct edges. */
record StatsPass(boolean signed, long seed) implements MergeablePass<EdgeBatch, StatsPass.State> {
  /** Short loops get compiled sooner. */
  private static final int BLOCK = 512;

  static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    final VertexSet vertices = new VertexSet();
    final EdgeSample edges;
    long records;
    long selfLoops;
    long deletions;
    double minWeight = Double.POSITIVE_INFINITY;
    double maxWeight = Double.NEGATIVE_INFINITY;

    /** The sample shrinks when it stops being exact, so its size at the end is not its peak. */
    long peakEdgeBytes;

    State(EdgeSample edges) {
      this.edges = edges;
    }
  }

  @Override
  public State start() {
    return new State(new EdgeSample(signed, seed));
  }

  @Override
  public void fold(State state, EdgeBatch batch) {
    state.records += batch.size();
    state.vertices.add(batch);
    state.edges.add(batch);
    state.peakEdgeBytes = state.edges.peakBytes();
    for (int from = 0; from < batch.size(); from += BLOCK) {
      count(state, batch, from, Math.min(batch.size(), from + BLOCK));
    }
  }

  private static void count(State state, EdgeBatch batch, int from, int to) {
    for (int i = from; i < to; i++) {
      if (batch.source(i) == batch.target(i)) {
        state.selfLoops++;
      }
      double weight = batch.weight(i);
      if (batch.deleted(i)) {
        state.deletions++;
      } else if (weight < state.minWeight || weight > state.maxWeight) {
        // Adding zero turns -0 into 0, so that the order of records cannot matter.
        state.minWeight = Math.min(state.minWeight, weight + 0.0);
        state.maxWeight = Math.max(state.maxWeight, weight + 0.0);
      }
    }
  }

  @Override
  public State merge(State left, State right) {
    left.vertices.addAll(right.vertices);
    left.edges.addAll(right.edges);
    left.peakEdgeBytes = Math.max(left.peakEdgeBytes + right.peakEdgeBytes, left.edges.peakBytes());
    left.records += right.records;
    left.selfLoops += right.selfLoops;
    left.deletions += right.deletions;
    left.minWeight = Math.min(left.minWeight, right.minWeight);
    left.maxWeight = Math.max(left.maxWeight, right.maxWeight);
    return left;
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
