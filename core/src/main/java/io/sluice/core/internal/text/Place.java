package io.sluice.core.internal.text;

import java.io.Serializable;

/**
 * Where a line is. Nobody counts lines in a plain file until {@link Text#describe} needs a number.
 *
 * @param offset the start of some line at or before it
 * @param line its number, where that line's is 1
 */
public record Place(long offset, long line) implements Serializable {}
