package io.sluice.cli.matching;

import io.sluice.cli.command.Command;
import java.util.List;

/** This package's commands. */
public final class MatchingCommands {
  private MatchingCommands() {}

  /** Returns them in the order of {@code --help}. */
  public static List<Command> all() {
    return List.of(new MatchingCommand());
  }
}
