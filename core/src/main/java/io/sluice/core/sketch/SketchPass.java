package io.sluice.core.sketch;

import io.sluice.core.item.ItemBatch;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;

/** Feeds a stream to a sketch, in order. */
class SketchPass<S extends Sketch> implements Pass<ItemBatch, S> {
  private static final long serialVersionUID = 1;

  private final Sketch.Factory<S> factory;
  private final SketchKind kind;

  SketchPass(Sketch.Factory<S> factory, SketchKind kind) {
    this.factory = factory;
    this.kind = kind;
  }

  @Override
  public S start() {
    return factory.create();
  }

  @Override
  public void fold(S sketch, ItemBatch batch) {
    sketch.addAll(batch);
  }

  @Override
  public boolean acceptsDeletions() {
    return kind.takesDeletions();
  }

  /** Feeds each share of a stream to a sketch of its own, and merges them. */
  static final class Split<S extends Sketch> extends SketchPass<S>
      implements MergeablePass<ItemBatch, S> {
    private static final long serialVersionUID = 1;

    Split(Sketch.Factory<S> factory, SketchKind kind) {
      super(factory, kind);
    }

    @Override
    public S merge(S left, S right) {
      if (left.updates() == 0) {
        return right;
      }
      if (right.updates() > 0) {
        left.merge(right);
      }
      return left;
    }
  }
}
