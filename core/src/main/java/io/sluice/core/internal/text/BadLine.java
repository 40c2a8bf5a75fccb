package io.sluice.core.internal.text;

/** A line that cannot be read. Whoever knows where it is passes this to {@link Chunk#reject}. */
public final class BadLine extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 60;

  /** Makes one from the cause and, after a semicolon, any remedy. */
  public BadLine(String cause) {
    super(cause, null, false, false);
  }

  /** Returns a user's text in quotes, shortened to fit a message. */
  public static String quote(String text) {
    String shown = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
    return "'" + shown.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + "'";
  }
}
