package io.sluice.core.internal.text;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How to get lines from bytes.
 *
 * @param encoding the name of the character set, or null to detect it
 * @param entry the file to read in an archive, or null to choose it
 * @param skipBadLines whether to count bad lines, rather than stop at the first
 */
public record TextOptions(@Nullable String encoding, @Nullable String entry, boolean skipBadLines)
    implements Serializable {
  /** Detects everything, and stops at a bad line. */
  public static final TextOptions DETECT = new TextOptions(null, null, false);
}
