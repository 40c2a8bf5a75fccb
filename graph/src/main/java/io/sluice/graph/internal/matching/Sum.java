package io.sluice.graph.internal.matching;

/** A sum that keeps what rounding takes from it, so that its error does not grow with its terms. */
public final class Sum {
  private double rounded;
  private double lost;

  /** Makes a sum of nothing. */
  public Sum() {}

  /** Adds a term. */
  public void add(double term) {
    double next = rounded + term;
    lost = Rounding.addUp(lost, Rounding.lost(rounded, term, next));
    rounded = next;
  }

  /** Returns the sum, rounded once. */
  public double nearest() {
    return rounded + lost;
  }

  /** Returns a double that is at least the true sum. */
  public double roundedUp() {
    return Rounding.addUp(rounded, lost);
  }
}
