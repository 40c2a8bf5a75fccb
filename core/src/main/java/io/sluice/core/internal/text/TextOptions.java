package io.sluice.core.internal.text;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to get lines from bytes, and numbers from fields.
 *
 * @param encoding the name of the character set, or null to detect it
 * @param entry the file to read in an archive, or null to choose it
 * @param skipBadLines whether to count bad lines, rather than stop at the first
 * @param decimalMark the decimal mark, or null to detect it
 */
public record TextOptions(
    @Nullable String encoding,
    @Nullable String entry,
    boolean skipBadLines,
    Decimals.@Nullable Mark decimalMark)
    implements Serializable {
  /** Detects everything, and stops at a bad line. */
  public static final TextOptions DETECT = new TextOptions(null, null, false, null);

  /** Returns the decimal mark that was stated, or else that these values show, or the fallback. */
  public Decimals.Mark markOf(List<String> values, Decimals.Mark fallback) {
    return decimalMark != null ? decimalMark : Decimals.markOf(values, fallback);
  }
}
