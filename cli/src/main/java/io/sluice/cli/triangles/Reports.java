package io.sluice.cli.triangles;

import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.cli.output.RowFile;
import io.sluice.cli.output.Table;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.LocalCounts;
import io.sluice.graph.triangles.TriangleCount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Puts counts into words and JSON fields. */
final class Reports {
  private static final int VERTICES_SHOWN = 10;

  private Reports() {}

  /** Reports the mean of the trials, of which there is one unless more were asked for. */
  static Report of(Request request, List<TriangleCount> trials, long firstSeed) {
    TriangleCount count = TriangleCount.meanOf(trials);
    Report report = fields(request, count);
    report.line(request.noun(), rounded(count.estimate()) + (count.exact() ? " (exact)" : ""));
    if (!count.exact()) {
      report.line(intervalLabel(request), range(count));
    }
    count.transitivity().ifPresent(share -> report.line("transitivity", Formats.number(share, 4)));
    if (request.window() > 0) {
      report.line("window", "the last " + Formats.count(request.window()) + " records");
    }
    report.line("algorithm", request.estimator().name());
    if (!count.exact()) {
      report.line("samples", Formats.count(count.samples()));
    }
    return request.trials() > 0 ? addTrials(report, trials, firstSeed) : report;
  }

  /** Returns a report with a count's JSON fields, and no lines. */
  static Report fields(Request request, TriangleCount count) {
    Report report = new Report(request.estimator().name());
    interval(count).forEach(report::put);
    report.put("exact", count.exact()).put("samples", request.exact() ? 0 : count.samples());
    count.transitivity().ifPresent(share -> report.put("transitivity", share));
    if (request.clique() > 3) {
      report.put("clique", request.clique());
    }
    if (request.window() > 0) {
      report.put("window", request.window());
    }
    return report;
  }

  /** Shows the vertices of largest count, and writes all to the output if there is one. */
  static Report addLocal(
      Report report, Request request, LocalCounts counts, EdgeStream edges, Optional<Path> output) {
    int shown = Math.min(VERTICES_SHOWN, counts.size());
    int named = output.isPresent() ? counts.size() : shown;
    LongFunction<String> names =
        edges.names(IntStream.range(0, named).mapToLong(counts::vertex).toArray());
    output.ifPresent(
        path ->
            RowFile.write(
                path,
                List.of("vertex", "estimate"),
                sink -> {
                  for (int place = 0; place < counts.size(); place++) {
                    sink.row(names.apply(counts.vertex(place)), counts.count(place));
                  }
                }));
    Table table = new Table("lr").row("vertex", request.noun());
    List<Map<String, Object>> largest = new ArrayList<>();
    for (int place = 0; place < shown; place++) {
      String name = names.apply(counts.vertex(place));
      table.row(name, rounded(counts.count(place)));
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("vertex", name);
      entry.put("estimate", counts.count(place));
      largest.add(entry);
    }
    return report.put("local", largest).block(shown == 0 ? "" : table.render());
  }

  static String rounded(double count) {
    return Formats.number(Math.rint(count));
  }

  static String intervalLabel(Request request) {
    return Formats.number(100 * (1 - request.delta()), 12) + "% interval";
  }

  static String range(TriangleCount count) {
    return rounded(Math.floor(count.low())) + " to " + rounded(Math.ceil(count.high()));
  }

  private static Report addTrials(Report report, List<TriangleCount> trials, long firstSeed) {
    Table table = new Table("rrrr").row("seed", "estimate", "low", "high");
    for (int trial = 0; trial < trials.size(); trial++) {
      TriangleCount count = trials.get(trial);
      table.row(
          Long.toString(firstSeed + trial),
          rounded(count.estimate()),
          rounded(Math.floor(count.low())),
          rounded(Math.ceil(count.high())));
    }
    return report
        .put("trials", trials.stream().map(Reports::interval).toList())
        .line("trials", Formats.count(trials.size()) + ", averaged above")
        .block(table.render());
  }

  private static Map<String, Object> interval(TriangleCount count) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("estimate", count.estimate());
    fields.put("low", count.low());
    fields.put("high", count.high());
    return fields;
  }
}
