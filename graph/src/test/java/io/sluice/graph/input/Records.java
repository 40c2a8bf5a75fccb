package io.sluice.graph.input;

import io.sluice.core.pass.Pass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A stream's records, with the input's own names. */
final class Records implements Pass<EdgeBatch, List<Records.Raw>> {
  record Raw(long source, long target, double weight, boolean deleted) {}

  record Entry(String source, String target, double weight, boolean deleted) {
    /** Returns {@code a>b}, with a minus before a deletion and any weight but 1 after a colon. */
    String brief() {
      String number = BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
      return (deleted ? "-" : "") + source + ">" + target + (weight == 1 ? "" : ":" + number);
    }
  }

  /** Opens, reads and closes, and returns the records in brief with bars between. */
  static String read(EdgeFiles.Builder input) {
    try (EdgeStream edges = input.open()) {
      return brief(edges);
    }
  }

  static String brief(EdgeStream edges) {
    return entries(edges).stream().map(Entry::brief).collect(Collectors.joining("|"));
  }

  static List<Entry> entries(EdgeStream edges) {
    List<Raw> all = edges.runLast(new Records());
    LongFunction<String> names =
        edges.names(all.stream().flatMapToLong(r -> LongStream.of(r.source, r.target)).toArray());
    return all.stream()
        .map(r -> new Entry(names.apply(r.source), names.apply(r.target), r.weight, r.deleted))
        .toList();
  }

  @Override
  public List<Raw> start() {
    return new ArrayList<>();
  }

  @Override
  public void fold(List<Raw> all, EdgeBatch batch) {
    for (int i = 0; i < batch.size(); i++) {
      all.add(new Raw(batch.source(i), batch.target(i), batch.weight(i), batch.deleted(i)));
    }
  }

  @Override
  public boolean acceptsDeletions() {
    return true;
  }
}
