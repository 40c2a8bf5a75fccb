package io.sluice.graph.matching;

import io.sluice.core.hash.Hashes;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.matching.Weights;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the kernel's first pass finds: the vertices, and each one's two heaviest edges. Those may
 * all lead to the same few vertices, so it also runs the local-ratio rule where the stream has an
 * order, and draws two random edges for each vertex where it has none.
 */
final class FirstPass implements Serializable {
  private static final long serialVersionUID = 1;

  final VertexIndex index;
  final Candidates heaviest;
  final @Nullable LocalRatioMatching localRatio;
  final @Nullable Candidates random;
  boolean wholeWeights = true;

  private FirstPass(boolean ordered, long seed) {
    localRatio = ordered ? LocalRatioMatching.start(LocalRatioMatching.DEFAULT_EPSILON) : null;
    index = localRatio == null ? new VertexIndex() : localRatio.index();
    heaviest = new Candidates(seed);
    random = ordered ? null : new Candidates(Hashes.of(seed, 0));
  }

  static Pass<EdgeBatch, FirstPass> of(boolean ordered, long seed) {
    return ordered ? new InOrder(seed) : new InAnyOrder(seed);
  }

  private void addAll(EdgeBatch batch) {
    int[] ends = localRatio == null ? index.add(batch) : localRatio.addAll(batch);
    reserve();
    for (int i = 0, n = batch.size(); i < n; i++) {
      int u = ends[2 * i];
      int v = ends[2 * i + 1];
      double weight = batch.weight(i);
      if (Weights.matchable(u, v, weight)) {
        wholeWeights &= weight == Math.rint(weight);
        heaviest.offer(u, v, batch.source(i), batch.target(i), weight, weight);
        if (random != null) {
          random.offer(u, v, batch.source(i), batch.target(i), weight, 1);
        }
      }
    }
  }

  void absorb(FirstPass other) {
    int[] here = index.addAll(other.index);
    reserve();
    wholeWeights &= other.wholeWeights;
    heaviest.absorb(other.heaviest, slot -> here[slot]);
    if (random != null && other.random != null) {
      random.absorb(other.random, slot -> here[slot]);
    }
  }

  private void reserve() {
    heaviest.reserve(index.size());
    if (random != null) {
      random.reserve(index.size());
    }
  }

  private record InOrder(long seed) implements Pass<EdgeBatch, FirstPass> {
    @Override
    public FirstPass start() {
      return new FirstPass(true, seed);
    }

    @Override
    public void fold(FirstPass state, EdgeBatch batch) {
      state.addAll(batch);
    }
  }

  private record InAnyOrder(long seed) implements MergeablePass<EdgeBatch, FirstPass> {
    @Override
    public FirstPass start() {
      return new FirstPass(false, seed);
    }

    @Override
    public void fold(FirstPass state, EdgeBatch batch) {
      state.addAll(batch);
    }

    @Override
    public FirstPass merge(FirstPass left, FirstPass right) {
      left.absorb(right);
      return left;
    }
  }
}
