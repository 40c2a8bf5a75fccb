package io.sluice.graph.items;

import com.google.common.base.Splitter;
import io.sluice.core.hash.Hashes;
import io.sluice.core.item.ItemBatch;
import io.sluice.core.item.ItemStream;
import io.sluice.core.pass.MergeablePass;
import io.sluice.core.pass.Pass;
import io.sluice.core.pass.Usage;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A graph's records as a stream of items, for any sketch. An amount is the record's weight, and a
 * deletion's is negative. The passes run wherever the edges' do, and closing this closes the edges.
 *
 * <pre>{@code
 * MisraGries hubs = GraphItems.vertices(edges).run(Sketch.pass(() -> MisraGries.withError(1e-4)));
 * }</pre>
 */
public final class GraphItems implements ItemStream {
  private final EdgeStream edges;
  private final boolean pairs;

  private GraphItems(EdgeStream edges, boolean pairs) {
    this.edges = edges;
    this.pairs = pairs;
  }

  /** Returns both ends of every record, so that a count is a degree with repeats included. */
  public static GraphItems vertices(EdgeStream edges) {
    return new GraphItems(edges, false);
  }

  /** Returns every record as an {@linkplain #edge edge} with no direction. */
  public static GraphItems edges(EdgeStream edges) {
    return new GraphItems(edges, true);
  }

  /** Returns the item for the edge between two vertices, which never changes between releases. */
  public static long edge(long first, long second) {
    return Hashes.unordered(0, first, second) | Long.MIN_VALUE;
  }

  /**
   * Returns the input's own names for these items. It may read the input again, so ask once.
   *
   * @param text the text that a sketch of this stream has for each item
   */
  public LongFunction<String> names(long[] items, LongFunction<String> text) {
    if (!pairs) {
      return edges.names(items);
    }
    Long2ObjectOpenHashMap<long[]> ends = new Long2ObjectOpenHashMap<>();
    for (long item : items) {
      ends.put(
          item,
          Splitter.on(' ').splitToStream(text.apply(item)).mapToLong(Long::parseLong).toArray());
    }
    ends.values().removeIf(pair -> pair.length != 2);
    LongFunction<String> names =
        edges.names(ends.values().stream().flatMapToLong(Arrays::stream).toArray());
    return item -> {
      long[] pair = ends.get(item);
      if (pair == null) {
        return text.apply(item);
      }
      Stream<String> both = Arrays.stream(pair).mapToObj(names);
      return (pair[0] < 0 ? both.sorted() : both).collect(Collectors.joining(" "));
    };
  }

  @Override
  public <S> S run(Pass<? super ItemBatch, S> pass) {
    return edges.run(adapt(pass));
  }

  @Override
  public <S> S runLast(Pass<? super ItemBatch, S> pass) {
    return edges.runLast(adapt(pass));
  }

  private <S> Pass<EdgeBatch, S> adapt(Pass<? super ItemBatch, S> pass) {
    return pass instanceof MergeablePass<? super ItemBatch, S> mergeable
        ? new Split<>(mergeable, pairs)
        : new InOrder<>(pass, pairs);
  }

  @Override
  public boolean ordered() {
    return edges.ordered();
  }

  @Override
  public void retain() {
    edges.retain();
  }

  @Override
  public Usage usage() {
    return edges.usage();
  }

  @Override
  public void close() {
    edges.close();
  }

  private static class InOrder<S> implements Pass<EdgeBatch, S> {
    private static final long serialVersionUID = 1;

    private final Pass<? super ItemBatch, S> pass;
    private final boolean pairs;

    InOrder(Pass<? super ItemBatch, S> pass, boolean pairs) {
      this.pass = pass;
      this.pairs = pairs;
    }

    @Override
    public S start() {
      return pass.start();
    }

    @Override
    public void fold(S state, EdgeBatch batch) {
      pass.fold(state, new EdgeItemBatch(batch, pairs));
    }

    @Override
    public boolean acceptsDeletions() {
      return pass.acceptsDeletions();
    }
  }

  private static final class Split<S> extends InOrder<S> implements MergeablePass<EdgeBatch, S> {
    private static final long serialVersionUID = 1;

    private final MergeablePass<? super ItemBatch, S> mergeable;

    Split(MergeablePass<? super ItemBatch, S> mergeable, boolean pairs) {
      super(mergeable, pairs);
      this.mergeable = mergeable;
    }

    @Override
    public S merge(S left, S right) {
      return mergeable.merge(left, right);
    }
  }
}
