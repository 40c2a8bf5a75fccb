package io.sluice.graph.internal.forest;

import io.sluice.graph.Edge;
import io.sluice.graph.VertexIndex;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** A growing list of edges between the slots of a {@link VertexIndex}, at 8 bytes an edge. */
public final class SlotEdges implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int BLOCK_BITS = 13;
  private static final int BLOCK = 1 << BLOCK_BITS;

  /** Growing by blocks leaves no large garbage. The first block starts short. */
  private long[][] blocks = {new long[8]};

  private int size;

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
    int block = size >>> BLOCK_BITS;
    int at = size & (BLOCK - 1);
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    if (block > 0 && at == 0) {
      blocks[block] = new long[BLOCK];
    } else if (at == blocks[block].length) {
      blocks[block] = Arrays.copyOf(blocks[block], 2 * at);
    }
    blocks[block][at] = pair(source, target);
    size = Math.incrementExact(size);
  }

  /** Returns the number of edges. */
  public int size() {
    return size;
  }

  /** Returns the first end of edge {@code i}. */
  public int source(int i) {
    return sourceOf(pairAt(i));
  }

  /** Returns the second end of edge {@code i}. */
  public int target(int i) {
    return targetOf(pairAt(i));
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
        Objects.checkIndex(i, size);
        return new Edge(index.vertex(source(i)), index.vertex(target(i)), weights.applyAsDouble(i));
      }

      @Override
      public int size() {
        return size;
      }
    }
    return new View();
  }

  private long pairAt(int i) {
    return blocks[i >>> BLOCK_BITS][i & (BLOCK - 1)];
  }
}
