package io.sluice.core.order;

/**
 * The plain statistics of some numbers.
 *
 * @param count how many there are
 * @param sum their sum, as a double
 * @param minimum the least, or NaN if there are none
 * @param maximum the greatest, or NaN if there are none
 */
public record Summary(long count, double sum, double minimum, double maximum) {}
