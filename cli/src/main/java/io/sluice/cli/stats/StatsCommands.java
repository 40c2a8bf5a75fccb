package io.sluice.cli.stats;

import io.sluice.cli.command.Command;
import java.util.List;

/** This package's commands. */
public final class StatsCommands {
  private StatsCommands() {}

  /** Returns them in the order of {@code --help}. */
  public static List<Command> all() {
    return List.of(new StatsCommand());
  }
}
