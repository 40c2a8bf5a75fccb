package io.sluice.cli.connectivity;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Flags;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import org.apache.commons.cli.Options;

/**
 * How {@code distances} and {@code diameter} are to search.
 *
 * @param bySpanner whether to search a spanner of this stretch, or the graph in this many passes
 */
record HopOptions(boolean bySpanner, int stretch, int passes) {
  static void addTo(Options options, int defaultPasses) {
    options
        .addOption(Flags.value("passes", "P", "the most passes (default " + defaultPasses + ")"))
        .addOption(Flags.value("stretch", "S", "make one pass, and search a spanner of stretch S"));
  }

  static HopOptions read(Arguments arguments, int defaultPasses) {
    if (arguments.has("stretch")) {
      arguments.refuse("--stretch, which makes one pass", "passes");
    }
    return new HopOptions(
        arguments.has("stretch"),
        arguments.integer("stretch", 1, 1),
        arguments.integer("passes", defaultPasses, 1));
  }

  String memoryAdvice() {
    return bySpanner ? "raise --stretch" : "lower --threads";
  }

  /** Starts a report with bounds on a number of hops. */
  Report report(String label, int low, int high) {
    String range = Formats.count(low) + (low == high ? "" : " to " + Formats.count(high));
    return new Report(bySpanner ? "spanner" : "sweep")
        .put("low", low)
        .put("high", high)
        .line(label, range + (high == 1 ? " hop" : " hops"));
  }
}
