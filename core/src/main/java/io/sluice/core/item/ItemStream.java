package io.sluice.core.item;

import io.sluice.core.pass.PassStream;

/** Updates to items, read in passes. */
public interface ItemStream extends PassStream<ItemBatch> {}
