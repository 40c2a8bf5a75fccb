package io.sluice.graph.internal.matching;

import io.sluice.core.SluiceException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A growing list of weighted edges between vertex slots, at 16 bytes an edge. */
public final class EdgeArrays implements Serializable {
  private static final long serialVersionUID = 1;

  /** Both directions of every edge must fit in one array. */
  private static final int MAX_EDGES = 1_000_000_000;

  private int[] sources = new int[16];
  private int[] targets = new int[16];
  private double[] weights = new double[16];
  private int size;

  /** Makes an empty list. */
  public EdgeArrays() {}

  /** Returns the number of edges. */
  public int size() {
    return size;
  }

  /** Returns an edge's first end. */
  public int source(int edge) {
    return sources[edge];
  }

  /** Returns an edge's second end. */
  public int target(int edge) {
    return targets[edge];
  }

  /** Returns an edge's weight. */
  public double weight(int edge) {
    return weights[edge];
  }

  /** Returns the sum of the weights. */
  public double totalWeight() {
    Sum sum = new Sum();
    for (int edge = 0; edge < size; edge++) {
      sum.add(weights[edge]);
    }
    return sum.nearest();
  }

  /** Appends an edge. */
  public void add(int source, int target, double weight) {
    if (size == sources.length) {
      if (size == MAX_EDGES) {
        throw new SluiceException("cannot hold more than " + MAX_EDGES + " edges in memory");
      }
      resize(Math.min(MAX_EDGES, size + size / 2 + 16));
    }
    sources[size] = source;
    targets[size] = target;
    weights[size++] = weight;
  }

  /** Appends every edge of another list. */
  public void addAll(EdgeArrays other) {
    for (int edge = 0; edge < other.size; edge++) {
      add(other.sources[edge], other.targets[edge], other.weights[edge]);
    }
  }

  /** Replaces each end by its new number. */
  public void renumber(IntUnaryOperator numbers) {
    for (int edge = 0; edge < size; edge++) {
      sources[edge] = numbers.applyAsInt(sources[edge]);
      targets[edge] = numbers.applyAsInt(targets[edge]);
    }
  }

  /**
   * Keeps the edges whose numbers pass a test, in order. The test may read the edge it is given.
   */
  public void retain(IntPredicate keep) {
    int kept = 0;
    for (int edge = 0; edge < size; edge++) {
      if (keep.test(edge)) {
        sources[kept] = sources[edge];
        targets[kept] = targets[edge];
        weights[kept++] = weights[edge];
      }
    }
    size = kept;
  }

  /** Keeps only the heaviest edge between each pair of vertices, and the first among equals. */
  public void dropParallel(int vertices) {
    int[] starts = new int[vertices + 1];
    for (int edge = 0; edge < size; edge++) {
      starts[Math.min(sources[edge], targets[edge])]++;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    // Each edge with its higher end, grouped by its lower end.
    long[] grouped = new long[size];
    for (int edge = size - 1; edge >= 0; edge--) {
      long high = Math.max(sources[edge], targets[edge]);
      grouped[--starts[Math.min(sources[edge], targets[edge])]] = high << 32 | edge;
    }
    BitSet dropped = new BitSet(size);
    int[] bestAt = new int[vertices];
    Arrays.fill(bestAt, -1);
    for (int low = 0; low < vertices; low++) {
      for (int at = starts[low]; at < starts[low + 1]; at++) {
        int high = (int) (grouped[at] >>> 32);
        int rival = bestAt[high];
        if (rival < starts[low]) {
          bestAt[high] = at;
        } else if (weights[(int) grouped[at]] > weights[(int) grouped[rival]]) {
          bestAt[high] = at;
          dropped.set((int) grouped[rival]);
        } else {
          dropped.set((int) grouped[at]);
        }
      }
    }
    retain(edge -> !dropped.get(edge));
  }

  private void resize(int capacity) {
    sources = Arrays.copyOf(sources, capacity);
    targets = Arrays.copyOf(targets, capacity);
    weights = Arrays.copyOf(weights, capacity);
  }
}
