package io.sluice.core.frequent;

import io.sluice.core.sketch.Estimate;

/**
 * An item and its count.
 *
 * @param item the item
 * @param text the item as it was written
 * @param count its count, with bounds
 */
public record FrequentItem(long item, String text, Estimate count) {}
