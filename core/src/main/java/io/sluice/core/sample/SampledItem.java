package io.sluice.core.sample;

/**
 * An item in a sample.
 *
 * @param item the item
 * @param text the item as it was written
 * @param count its copies in the sample; for {@link L0Sample}, its exact count in the stream
 */
public record SampledItem(long item, String text, long count) {}
