package io.sluice.graph;

import java.io.Serializable;

/**
 * Vertices with consecutive ids.
 *
 * @param first the first id
 * @param count how many there are
 */
public record VertexRange(long first, long count) implements Serializable {
  /** Returns whether a vertex is one of these. */
  public boolean contains(long vertex) {
    return Long.compareUnsigned(vertex - first, count) < 0;
  }
}
