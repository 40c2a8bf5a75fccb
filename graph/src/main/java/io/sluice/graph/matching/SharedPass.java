package io.sluice.graph.matching;

import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.dynamic.NeighborhoodPass;
import io.sluice.graph.internal.dynamic.SketchedMatching;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The first pass of both the kernel and the maximal matching. A deletion ends the kernel's. */
class SharedPass implements Pass<EdgeBatch, SharedPass.State> {
  private static final long serialVersionUID = 1;

  static final class State implements Serializable {
    private static final long serialVersionUID = 1;

    private NeighborhoodPass.State sketches;
    private @Nullable FirstPass kernel;

    private State(NeighborhoodPass.State sketches, FirstPass kernel) {
      this.sketches = sketches;
      this.kernel = kernel;
    }
  }

  final NeighborhoodPass sketching;
  private final Pass<EdgeBatch, FirstPass> keeping;

  private SharedPass(NeighborhoodPass sketching, Pass<EdgeBatch, FirstPass> keeping) {
    this.sketching = sketching;
    this.keeping = keeping;
  }

  /** Returns the started kernel, or if there was a deletion starts {@code maximal} instead. */
  static @Nullable KernelMatching run(
      EdgeStream edges, SketchedMatching maximal, boolean last, long seed) {
    Pass<EdgeBatch, FirstPass> keeping = FirstPass.of(edges.ordered(), seed);
    SharedPass pass =
        edges.ordered()
            ? new SharedPass(maximal.firstPass(), keeping)
            : new InAnyOrder(maximal.firstPass(), keeping);
    State state = last ? edges.runLast(pass) : edges.run(pass);
    if (state.kernel != null) {
      return new KernelMatching(edges, state.kernel);
    }
    maximal.startFrom(state.sketches);
    return null;
  }

  @Override
  public State start() {
    return new State(sketching.start(), keeping.start());
  }

  @Override
  public void fold(State state, EdgeBatch batch) {
    sketching.fold(state.sketches, batch);
    if (batch.hasDeletions()) {
      state.kernel = null;
    } else if (state.kernel != null) {
      keeping.fold(state.kernel, batch);
    }
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }

  private static final class InAnyOrder extends SharedPass
      implements MergeablePass<EdgeBatch, State> {
    private static final long serialVersionUID = 1;

    InAnyOrder(NeighborhoodPass sketching, Pass<EdgeBatch, FirstPass> keeping) {
      super(sketching, keeping);
    }

    @Override
    public State merge(State left, State right) {
      left.sketches = sketching.merge(left.sketches, right.sketches);
      if (left.kernel != null && right.kernel != null) {
        left.kernel.absorb(right.kernel);
      } else {
        left.kernel = null;
      }
      return left;
    }
  }
}
