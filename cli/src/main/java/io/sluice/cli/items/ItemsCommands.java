package io.sluice.cli.items;

import io.sluice.cli.command.Command;
import java.util.List;

/** This package's commands. */
public final class ItemsCommands {
  private ItemsCommands() {}

  /** Returns them in the order of {@code --help}. */
  public static List<Command> all() {
    return List.of(
        new FrequentCommand(),
        new DistinctCommand(),
        MomentCommand.moment(),
        new EntropyCommand(),
        MomentCommand.norm(),
        new SampleCommand(),
        new QuantilesCommand(),
        new FingerprintCommand(),
        new PuzzleCommand(),
        new MergeCommand(),
        new QueryCommand());
  }
}
