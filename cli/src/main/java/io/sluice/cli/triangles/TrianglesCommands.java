package io.sluice.cli.triangles;

import io.sluice.cli.command.Command;
import java.util.List;

/** This package's commands. */
public final class TrianglesCommands {
  private TrianglesCommands() {}

  /** Returns them in the order of {@code --help}. */
  public static List<Command> all() {
    return List.of(new TrianglesCommand());
  }
}
