package io.sluice.cli;

import io.sluice.cli.command.Command;
import io.sluice.cli.command.UsageException;
import io.sluice.cli.connectivity.ConnectivityCommands;
import io.sluice.cli.items.ItemsCommands;
import io.sluice.cli.matching.MatchingCommands;
import io.sluice.cli.research.ResearchCommands;
import io.sluice.cli.stats.StatsCommands;
import io.sluice.cli.triangles.TrianglesCommands;
import java.util.ArrayList;
import java.util.List;

/** Every command, in the order of {@code --help}. */
final class Commands {
  private Commands() {}

  static List<Command> all() {
    List<Command> all = new ArrayList<>(StatsCommands.all());
    all.addAll(TrianglesCommands.all());
    all.addAll(MatchingCommands.all());
    all.addAll(ConnectivityCommands.all());
    all.addAll(ResearchCommands.all());
    all.addAll(ItemsCommands.all());
    return all;
  }

  static Command named(String name) {
    for (Command command : all()) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    throw new UsageException(
        name.startsWith("-")
            ? "the command comes first, before " + name
            : "unknown command '" + name + "'");
  }
}
