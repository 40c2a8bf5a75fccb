package io.sluice.core.pass;

/**
 * A mergeable pass whose state is too large to keep once for each thread. On one machine, every
 * shard sees every batch, in order, and keeps only its own part of the state (its own vertices,
 * say), so threads add speed and no memory. Spark splits it like any mergeable pass, with one
 * shard.
 *
 * @param <B> the kind of batch
 * @param <S> the state
 */
public interface ShardedPass<B extends Batch, S> extends MergeablePass<B, S> {
  /** Returns the empty state of shard number {@code shard}, from 0, of {@code shards}. */
  S start(int shard, int shards);

  @Override
  default S start() {
    return start(0, 1);
  }
}
