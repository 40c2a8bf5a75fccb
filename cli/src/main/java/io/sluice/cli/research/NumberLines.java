package io.sluice.cli.research;

import java.io.IOException;
import java.io.OutputStream;

/** Writes tab-separated lines of whole numbers, with no object made for a line. */
final class NumberLines {
  /** A sign and three numbers, each with its separator, fit in this many bytes. */
  private static final int LONGEST_LINE = 64;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int end;

  NumberLines(OutputStream out) {
    this.out = out;
  }

  /** Adds a field of one ASCII character. */
  void symbol(char symbol) {
    buffer[end++] = (byte) symbol;
    buffer[end++] = '\t';
  }

  /** Adds a field that is not negative. */
  void number(long value) {
    int digits = 1;
    for (long power = 10; power <= value && digits < 19; power *= 10) {
      digits++;
    }
    long rest = value;
    for (int at = end + digits - 1; at >= end; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    end += digits;
    buffer[end++] = '\t';
  }

  /** Ends a line of at least one field. */
  void endLine() throws IOException {
    buffer[end - 1] = '\n';
    if (end > buffer.length - LONGEST_LINE) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(buffer, 0, end);
    end = 0;
  }
}
