package io.sluice.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sluice.core.SluiceException;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, which tells a reader that has gone from a write that has failed. */
public final class StandardOutput extends OutputStream {
  /** The reader closed the pipe, as {@code head} does. The run ends quietly. */
  public static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1;

    private ClosedPipe() {}
  }

  private final OutputStream out;

  /** Wraps an unbuffered stream. */
  public StandardOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes text as UTF-8, at once. */
  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      if (reason.contains("pipe")) {
        throw new ClosedPipe();
      }
      throw new SluiceException("cannot write standard output: " + reason, e);
    }
  }
}
