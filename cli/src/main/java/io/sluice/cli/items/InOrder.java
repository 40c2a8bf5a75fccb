package io.sluice.cli.items;

import io.sluice.core.item.ItemBatch;
import io.sluice.core.pass.Pass;

/** Keeps a pass from being split: it folds the batches in order while other threads parse ahead. */
final class InOrder<S> implements Pass<ItemBatch, S> {
  private static final long serialVersionUID = 1;

  private final Pass<ItemBatch, S> pass;

  InOrder(Pass<ItemBatch, S> pass) {
    this.pass = pass;
  }

  @Override
  public S start() {
    return pass.start();
  }

  @Override
  public void fold(S state, ItemBatch batch) {
    pass.fold(state, batch);
  }

  @Override
  public boolean acceptsDeletions() {
    return pass.acceptsDeletions();
  }
}
