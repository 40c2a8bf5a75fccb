package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Report;
import io.sluice.core.distinct.FlajoletMartin;
import io.sluice.core.distinct.MinimumValues;
import io.sluice.core.distinct.UltraLogLogSketch;
import io.sluice.core.sketch.ScalarSketch;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.window.WindowDistinct;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice distinct}. */
final class DistinctCommand implements Command {
  private static final List<String> ALGORITHMS = List.of("ultraloglog", "kmv", "flajolet-martin");
  private static final double DEFAULT_EPSILON = 0.01;
  private static final double DEFAULT_WINDOW_EPSILON = 0.05;

  @Override
  public String name() {
    return "distinct";
  }

  @Override
  public String summary() {
    return "the number of distinct items";
  }

  @Override
  public String help() {
    return """
        Estimates how many different items there are. With --counters 1, kmv is the min-hash rule
        and flajolet-martin the rule 2^R.

        Example:    sluice distinct --column user --epsilon 0.01 visits.csv
        Guarantee:  within a factor of 1 +- epsilon with probability 1 - delta, in one pass. kmv
                    is exact while it has room for every item.
        Memory:     64 KB for each thread by default, growing as 1/epsilon^2. A window holds
                    about k log(W/k) values, for k = 7/epsilon^2.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(SketchFlags.algorithm(ALGORITHMS, "ultraloglog; kmv for a window"))
        .addOption(SketchFlags.epsilon("the relative error (default 0.01; 0.05 for a window)"))
        .addOption(SketchFlags.delta())
        .addOption(
            Flags.value("counters", "K", "the registers, values or bitmaps, in place of --epsilon"))
        .addOption(SketchFlags.window())
        .addOption(SketchFlags.save());
    ItemInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    invocation.adviseOnMemory("raise --epsilon, lower --counters");
    Plan plan =
        new Plan(
            factory(arguments, invocation.seed()),
            Question.PLAIN.with(Question.COMMAND, name()),
            "no distinct counter takes them, though sample --algorithm l0 does");
    SketchRun run = new SketchRun(invocation, plan, arguments.operands(), 0);
    return run.finish(run.fill(false), Optional.empty());
  }

  private static Sketch.Factory<ScalarSketch> factory(Arguments arguments, long seed) {
    boolean windowed = arguments.has("window");
    String algorithm = arguments.choice("algorithm", windowed ? "kmv" : "ultraloglog", ALGORITHMS);
    int size = SketchFlags.size(arguments, "counters");
    double epsilon =
        arguments.fraction("epsilon", windowed ? DEFAULT_WINDOW_EPSILON : DEFAULT_EPSILON);
    double delta = SketchFlags.delta(arguments);
    if (!algorithm.equals("kmv")) {
      arguments.refuse("--algorithm " + algorithm + "; use kmv", "window");
    }
    if (windowed) {
      long window = SketchFlags.window(arguments);
      return () ->
          size > 0
              ? WindowDistinct.withValues(window, size, seed)
              : WindowDistinct.withError(window, epsilon, delta, seed);
    }
    return switch (algorithm) {
      case "kmv" ->
          () ->
              size > 0
                  ? MinimumValues.withValues(size, seed)
                  : MinimumValues.withError(epsilon, delta, seed);
      case "flajolet-martin" ->
          () ->
              size > 0
                  ? FlajoletMartin.withBitmaps(size, seed)
                  : FlajoletMartin.withError(epsilon, delta, seed);
      default ->
          () ->
              size > 0
                  ? UltraLogLogSketch.withRegisters(size, seed)
                  : UltraLogLogSketch.withError(epsilon, delta, seed);
    };
  }
}
