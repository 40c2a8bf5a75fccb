package io.sluice.core.internal.text;

import java.io.IOException;

/** Bytes that were read well, but that are not to be had as text. The message gives a remedy. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
