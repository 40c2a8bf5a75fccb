package io.sluice.cli;

import io.sluice.cli.command.Console;
import java.util.List;

/** The entry point of {@code sluice}. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(new Runner(Console.ofProcess()).run(List.of(args)));
  }
}
