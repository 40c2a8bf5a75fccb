package io.sluice.graph.internal.forest;

import io.sluice.graph.Edge;
import io.sluice.graph.VertexIndex;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** A growing list of edges between the slots of a {@link VertexIndex}, at 8 bytes an edge. */
public final class SlotEdges implements Serializable {
  private static final long serialVersionUID = 1;

  private final LongArrayList pairs = new LongArrayList();

  /** Makes an empty list. */
  public SlotEdges() {}

  /** Packs two slots into one number. */
  public static long pair(int source, int target) {
    return (long) source << 32 | target;
  }

  /** Returns the first slot of a {@link #pair}. */
  public static int sourceOf(long pair) {
    return (int) (pair >>> 32);
  }

  /** Returns the second slot of a {@link #pair}. */
  public static int targetOf(long pair) {
    return (int) pair;
  }

  /** Appends an edge. */
  public void add(int source, int target) {
    pairs.add(pair(source, target));
  }

  /** Returns the number of edges. */
  public int size() {
    return pairs.size();
  }

  /** Returns the first end of edge {@code i}. */
  public int source(int i) {
    return sourceOf(pairs.getLong(i));
  }

  /** Returns the second end of edge {@code i}. */
  public int target(int i) {
    return targetOf(pairs.getLong(i));
  }

  /** Returns an unmodifiable view of the edges, each of weight 1. */
  public List<Edge> view(VertexIndex index) {
    return view(index, i -> 1);
  }

  /** Returns an unmodifiable view of the edges, which makes each only when it is asked for. */
  public List<Edge> view(VertexIndex index, IntToDoubleFunction weights) {
    final class View extends AbstractList<Edge> implements RandomAccess {
      @Override
      public Edge get(int i) {
        return new Edge(index.vertex(source(i)), index.vertex(target(i)), weights.applyAsDouble(i));
      }

      @Override
      public int size() {
        return pairs.size();
      }
    }
    return new View();
  }
}
