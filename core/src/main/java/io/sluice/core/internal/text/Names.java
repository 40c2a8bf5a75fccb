package io.sluice.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hashing;
import com.google.common.primitives.Longs;
import java.text.Normalizer;

/** Turns a name into a {@code long} with no shared state. */
public final class Names {
  private Names() {}

  /**
   * Returns a plain non-negative integer as itself, and any other name's hash with the top bit set.
   */
  public static long id(String name) {
    String text = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    Long number = Longs.tryParse(text);
    if (number != null && number >= 0 && number.toString().equals(text)) {
      return number;
    }
    return Hashing.komihash5_0().hashBytesToLong(text.getBytes(UTF_8)) | Long.MIN_VALUE;
  }
}
