package io.sluice.graph.internal.matching;

import io.sluice.core.SluiceException;

/** Which records a matching may use. */
public final class Weights {
  /** Below this, no sum over the vertices overflows. */
  private static final double MAX = 1e290;

  private Weights() {}

  /** Returns whether a record can be matched: it is no loop, and its weight is positive. */
  public static boolean matchable(int source, int target, double weight) {
    if (weight > MAX) {
      throw new SluiceException(
          "a weight of " + weight + " is too large to add up; scale the weights to at most " + MAX);
    }
    return source != target && weight > 0;
  }
}
