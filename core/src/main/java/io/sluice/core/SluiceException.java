package io.sluice.core;

import org.jspecify.annotations.Nullable;

/**
 * A failure that a user can act on. Its message gives the cause and, where there is one, a remedy.
 */
public class SluiceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with a message fit to show to a user. */
  public SluiceException(String message) {
    super(message);
  }

  /** Makes an exception with a message fit to show to a user, and what led to it. */
  public SluiceException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
