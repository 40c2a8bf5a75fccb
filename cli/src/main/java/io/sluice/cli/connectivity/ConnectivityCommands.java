package io.sluice.cli.connectivity;

import io.sluice.cli.command.Command;
import java.util.List;

/** This package's commands. */
public final class ConnectivityCommands {
  private ConnectivityCommands() {}

  /** Returns them in the order of {@code --help}. */
  public static List<Command> all() {
    return List.of(
        new ComponentsCommand(),
        new ForestCommand(),
        new SpannerCommand(),
        new DistancesCommand(),
        new DiameterCommand(),
        new NormsCommand());
  }
}
