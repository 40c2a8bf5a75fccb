package io.sluice.graph.triangles;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * How many triangles, or larger cliques, each vertex is in. Vertices are listed by falling count,
 * and then by id.
 */
public final class LocalCounts {
  private final TriangleCount total;
  private final long[] vertices;
  private final double[] counts;

  LocalCounts(TriangleCount total, long[] vertices, double[] counts) {
    int[] order = new int[vertices.length];
    Arrays.setAll(order, i -> i);
    IntArrays.quickSort(
        order,
        (i, j) ->
            counts[i] == counts[j]
                ? Long.compare(vertices[i], vertices[j])
                : Double.compare(counts[j], counts[i]));
    this.total = total;
    this.vertices = Arrays.stream(order).mapToLong(i -> vertices[i]).toArray();
    this.counts = Arrays.stream(order).mapToDouble(i -> counts[i]).toArray();
  }

  /** Returns the count for the whole graph. If it is exact, so is each vertex's. */
  public TriangleCount total() {
    return total;
  }

  /** Returns the number of vertices. */
  public int size() {
    return vertices.length;
  }

  /** Returns the vertex at a place in the list, from 0. */
  public long vertex(int place) {
    return vertices[place];
  }

  /** Returns the count of the vertex at a place in the list. */
  public double count(int place) {
    return counts[place];
  }
}
