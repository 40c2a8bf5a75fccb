package io.sluice.graph.distances;

/**
 * Proven bounds on the greatest number of hops between two vertices of the largest component. Of
 * several equally large, that is the one with the smallest vertex.
 *
 * @param low the diameter is at least this
 * @param high and at most this
 * @param vertices the size of that component
 */
public record Diameter(int low, int high, long vertices) {
  /** Returns whether the bounds meet. */
  public boolean exact() {
    return low == high;
  }
}
