package io.sluice.graph.input;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.internal.text.Names;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.input.EdgeBuffer;
import io.sluice.graph.internal.input.MemoryEdges;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Edge records in memory, in the order in which they were added.
 *
 * <pre>{@code
 * EdgeStream edges = new EdgeList().add(1, 2).add(2, 3).add("a", "b", 2.5).stream();
 * }</pre>
 */
public final class EdgeList {
  private final EdgeBuffer records = new EdgeBuffer();
  private final Map<Long, String> names = new HashMap<>();

  /** Makes an empty list. */
  public EdgeList() {}

  /** Adds an edge of weight 1. */
  public EdgeList add(long source, long target) {
    return add(source, target, 1);
  }

  /** Adds an edge with a finite weight. */
  public EdgeList add(long source, long target, double weight) {
    checkArgument(Double.isFinite(weight), "a weight must be finite: %s", weight);
    records.add(source, target, weight, false);
    return this;
  }

  /** Adds an edge of weight 1 between named vertices. */
  public EdgeList add(String source, String target) {
    return add(source, target, 1);
  }

  /** Adds an edge with a finite weight between named vertices. */
  public EdgeList add(String source, String target, double weight) {
    return add(id(source), id(target), weight);
  }

  /** Adds the deletion of an edge that was added before. */
  public EdgeList delete(long source, long target) {
    records.add(source, target, 1, true);
    return this;
  }

  /** Adds the deletion of an edge between named vertices. */
  public EdgeList delete(String source, String target) {
    return delete(id(source), id(target));
  }

  /** Returns a stream of the records so far, which runs passes on all cores. */
  public EdgeStream stream() {
    return stream(Runtime.getRuntime().availableProcessors());
  }

  /** Returns a stream of the records so far, which runs passes on this many threads. */
  public EdgeStream stream(int threads) {
    EdgeBuffer copy = new EdgeBuffer();
    for (int i = 0; i < records.size(); i++) {
      copy.add(records.source(i), records.target(i), records.weight(i), records.deleted(i));
    }
    return new MemoryEdges(
        copy, List.of(), Names::id, id -> names.getOrDefault(id, Long.toString(id)), threads);
  }

  private long id(String name) {
    long id = Names.id(name);
    if (id < 0) {
      names.putIfAbsent(id, name.strip());
    }
    return id;
  }
}
