package io.sluice.core.item;

import io.sluice.core.pass.Batch;

/**
 * Consecutive updates, numbered from 0 to {@code size() - 1}. Each adds an amount to an {@linkplain
 * Items item}, and a negative amount is a deletion.
 */
public interface ItemBatch extends Batch {
  /** Returns the item of update {@code i}. */
  long item(int i);

  /** Returns whether any item is {@linkplain #isText text}. */
  boolean hasText();

  /** Returns whether item {@code i} stands for text that its number does not show. */
  boolean isText(int i);

  /** Returns item {@code i} as the input writes it. This makes an object, so ask rarely. */
  String text(int i);

  /** Returns item {@code i} read as a finite decimal number, or NaN if it is none. */
  double value(int i);

  /** Returns whether the amount of update {@code i} is a whole number. */
  boolean isWhole(int i);

  /** Returns the amount of update {@code i}, if it is whole. It is 1 where the input has none. */
  long amount(int i);

  /** Returns the amount of update {@code i}, whole or not. */
  double realAmount(int i);
}
