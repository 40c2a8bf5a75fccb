package io.sluice.graph.internal.input;

/** Ends a reading early, when the rest of the input has nothing to add. */
final class Enough extends RuntimeException {
  private static final long serialVersionUID = 1;

  Enough() {
    super(null, null, false, false);
  }
}
