package io.sluice.cli.triangles;

import io.sluice.cli.command.Invocation;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Json;
import io.sluice.core.pass.Usage;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleCounter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints the counts of {@code --every} as they come, one a line. */
final class RunningCounts {
  private final Request request;
  private final TriangleCounter counter;
  private final Invocation invocation;
  private final long start = System.nanoTime();
  private final Usage measured = new Usage();
  private long measuredAt;
  private List<String> warned = List.of();

  RunningCounts(Request request, TriangleCounter counter, Invocation invocation) {
    this.request = request;
    this.counter = counter;
    this.invocation = invocation;
  }

  void print(long records) {
    TriangleCount count = counter.count(request.delta());
    invocation
        .out()
        .print((invocation.json() ? json(records, count) : text(records, count)) + "\n");
  }

  private String text(long records, TriangleCount count) {
    // An endless stream has no last report, so a new warning goes beside the count that it is
    // about.
    List<String> warnings = counter.warnings();
    String note = warnings.equals(warned) ? "" : "  (" + String.join("; ", warnings) + ")";
    warned = warnings;
    return Formats.count(records)
        + " records: "
        + Reports.rounded(count.estimate())
        + " triangles, "
        + (count.exact() ? "exact" : Reports.intervalLabel(request) + " " + Reports.range(count))
        + Formats.printable(note);
  }

  private String json(long records, TriangleCount count) {
    // Measuring walks the whole state, so it is done only as the stream grows by an eighth.
    if (records - measuredAt > measuredAt / 8) {
      measuredAt = records;
      measured.hold(counter);
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("command", "triangles");
    fields.putAll(Reports.fields(request, count).fields());
    fields.put("records", records);
    fields.put("passes", 1);
    fields.put("memoryBytes", measured.memoryBytes());
    fields.put("seconds", Math.round((System.nanoTime() - start) / 1e6) / 1e3);
    fields.put("warnings", counter.warnings());
    return Json.of(fields);
  }
}
