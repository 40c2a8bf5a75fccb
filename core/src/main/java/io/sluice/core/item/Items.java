package io.sluice.core.item;

import io.sluice.core.internal.text.ItemText;

/**
 * What makes two items the same. An item is a {@code long}, and text stands for one:
 *
 * <ul>
 *   <li>Text as {@link Long#toString(long)} writes it is that number, so {@code "7"} and {@code 7L}
 *       are one item. {@code 007}, {@code +7} and {@code 7.0} are three others.
 *   <li>Any other text is a 63-bit hash of its UTF-8 bytes in Unicode NFC, with the top bit set.
 *       Among n distinct texts, two collide with probability about n²/2⁶⁴.
 * </ul>
 *
 * <p>The mapping never changes, since saved sketches depend on it.
 */
public final class Items {
  private Items() {}

  /** Returns the item that this text stands for. */
  public static long id(String text) {
    return ItemText.id(text);
  }
}
