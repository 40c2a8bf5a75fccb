package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Flags;
import java.util.List;
import org.apache.commons.cli.Option;

/** The options that several item commands share. */
final class SketchFlags {
  private static final double DEFAULT_DELTA = 0.01;

  private SketchFlags() {}

  static Option algorithm(List<String> names, String fallback) {
    return Flags.value(
        "algorithm", "NAME", String.join(", ", names) + " (default " + fallback + ")");
  }

  static Option epsilon(String meaning) {
    return Flags.value("epsilon", "E", meaning);
  }

  static Option delta() {
    return Flags.value(
        "delta", "D", "the chance of a larger error (default " + DEFAULT_DELTA + ")");
  }

  static double delta(Arguments arguments) {
    return arguments.fraction("delta", DEFAULT_DELTA);
  }

  static Option window() {
    return Flags.value("window", "W", "only the last W items count");
  }

  static long window(Arguments arguments) {
    arguments.refuse("--window", "half-life");
    return arguments.whole("window", 1, 1, Long.MAX_VALUE);
  }

  static Option halfLife() {
    return Flags.value("half-life", "H", "an item's weight halves every H items");
  }

  static double halfLife(Arguments arguments) {
    return arguments.number("half-life", 1, value -> value >= 1, "a number of at least 1");
  }

  static Option save() {
    return Flags.value("save", "FILE", "save the sketch, for merge and query");
  }

  /** Returns an option that sets a size in place of --epsilon and --delta, or 0 if it is absent. */
  static int size(Arguments arguments, String option) {
    if (arguments.has(option)) {
      arguments.refuse("--" + option + ", which sets the size itself", "epsilon", "delta");
    }
    return arguments.integer(option, 0, 1);
  }
}
