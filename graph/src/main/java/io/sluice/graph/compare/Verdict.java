package io.sluice.graph.compare;

/** How an algorithm's trials stand against its guarantee. */
public enum Verdict {
  /** Nothing seen contradicts the guarantee. */
  KEPT,

  /** The trials contradict the guarantee; see {@link Comparison#FALSE_ALARM}. */
  BROKEN,

  /**
   * The algorithm warned. Only on a stream with repeats or deletions does that excuse its intervals
   * and bias, and nothing else is ever excused.
   */
  WARNED,

  /** The algorithm declined to answer, and said why. */
  REFUSED,

  /** The algorithm threw an unexpected exception, or ran out of memory or time. */
  FAILED
}
