package io.sluice.spark.cli;

import io.sluice.cli.Runner;
import io.sluice.cli.command.Console;
import java.util.List;
import java.util.stream.Stream;

/** The entry point of sluice-spark.jar, for {@code ./sluice --spark} and for spark-submit. */
public final class Main {
  private static final int BAD_USAGE = 2;

  private Main() {}

  /** Runs a command with its passes on Spark. */
  public static void main(String[] args) {
    Console console = Console.ofProcess();
    // Only the result may reach standard output, whatever a library prints.
    System.setOut(System.err);
    String command = args.length == 0 ? "" : args[0];
    if (Refusals.readsNoStream(command) && Stream.of(args).anyMatch(Main::isSparkOption)) {
      System.err.println("sluice: --spark does not go with " + command + ", which makes no pass");
      System.exit(BAD_USAGE);
    }
    int status;
    try (Driver driver = new Driver(console.terminal())) {
      status = new Runner(console, new SparkCluster(command, driver::start)).run(List.of(args));
    }
    // YARN can take any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static boolean isSparkOption(String word) {
    return word.equals("--spark") || word.startsWith("--spark=");
  }
}
