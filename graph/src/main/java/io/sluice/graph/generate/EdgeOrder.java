package io.sluice.graph.generate;

/** The order in which a graph's edges arrive. */
public enum EdgeOrder {
  /** As a file lists them, or as a model builds them. */
  ORIGINAL,

  /** Uniformly shuffled. */
  RANDOM,

  /** Ascending by the smaller end, then by the larger. */
  SORTED,

  /** Each vertex's edges together, so that every edge arrives twice: once from each end. */
  INCIDENCE
}
