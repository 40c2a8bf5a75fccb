package io.sluice.cli.command;

/** The command line itself is wrong. The process exits with 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception whose message says what to type instead. */
  public UsageException(String message) {
    super(message);
  }
}
