package io.sluice.spark.cli;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.UsageException;
import java.util.List;

/** What cannot run on Spark, and what to use there instead. */
final class Refusals {
  private static final String NEEDS_ORDER = " needs the records in order on one machine; ";

  private Refusals() {}

  /** Returns whether a command opens no input on the cluster, so that a master means nothing. */
  static boolean readsNoStream(String command) {
    return List.of("generate", "disjointness", "merge", "query").contains(command);
  }

  /** Refuses what can be told from the command line, before Spark starts. */
  static void check(String command, Arguments arguments) {
    switch (command) {
      case "spanner" ->
          throw new UsageException(
              command + NEEDS_ORDER + "on Spark, use forest for a sparse subgraph, or distances");
      case "norms" -> throw new UsageException(command + NEEDS_ORDER + "run it without Spark");
      case "compare" ->
          throw new UsageException(
              "compare loads the graph on one machine for its exact answer; run it without Spark");
      case "distances", "diameter" -> {
        if (arguments.has("stretch")) {
          throw new UsageException("--stretch" + NEEDS_ORDER + "use --passes instead");
        }
      }
      default -> {}
    }
  }

  /** Returns the error for a pass that proves not to be mergeable, as a plug-in's may. */
  static UsageException ofOrderedPass(String command) {
    String remedy =
        switch (command) {
          case "triangles" -> "use --algorithm wedge";
          case "matching" -> "use --algorithm kernel";
          default -> "run it without Spark";
        };
    return new UsageException("this algorithm" + NEEDS_ORDER + remedy);
  }
}
