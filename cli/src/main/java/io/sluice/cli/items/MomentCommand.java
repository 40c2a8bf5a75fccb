package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Report;
import io.sluice.core.moments.SampledMoment;
import io.sluice.core.sketch.Sketch;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice moment} and {@code sluice norm}, since a norm is a root of a moment. */
final class MomentCommand implements Command {
  private final boolean norm;

  private MomentCommand(boolean norm) {
    this.norm = norm;
  }

  static Command moment() {
    return new MomentCommand(false);
  }

  static Command norm() {
    return new MomentCommand(true);
  }

  @Override
  public String name() {
    return norm ? "norm" : "moment";
  }

  @Override
  public String summary() {
    return norm
        ? "the Lp norm of the items' counts, under deletions too"
        : "a frequency moment: the sum of the counts' k-th powers";
  }

  @Override
  public String help() {
    String own =
        norm
            ? """
          Estimates the p-th root of the sum of |count|^p. With amounts of 1 from one stream and -1
          from another, that is their distance.

          Example:    sluice norm --p 1 --column item --count change ledger.csv
          """
            : """
          Estimates the sum of count^k. F0 is the number of distinct items, and F1 the total, which
          --window and --half-life confine to the recent past.

          Example:    sluice moment --k 2 --words book.txt
          """;
    return own
        + """
        Guarantee:  within a factor of 1 +- epsilon with probability 1 - delta, in one pass, and up
                    to order 2 under deletions and real amounts. Above 2 that needs --universe;
                    without it, a warning says when the interval is wider. At order inf, the largest
                    count is within epsilon times the total.
        Memory:     at the default epsilon, under 500 KB for each thread up to order 2, and up to
                    10 MB above it; it grows as 1/epsilon^2.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(
            norm
                ? Flags.value("p", "P", "the order: from 0.05, or inf (default 2)")
                : Flags.value("k", "K", "the order: 0, from 0.05, or inf (default 2)"))
        .addOption(SketchFlags.algorithm(MomentPlans.ALGORITHMS, "by the order"))
        .addOption(
            SketchFlags.epsilon(
                "the error (default 0.05; 0.1 for ams and stable; 0.001 at order inf)"))
        .addOption(SketchFlags.delta())
        .addOption(Flags.value("counters", "K", "the counters or samples, in place of --epsilon"))
        .addOption(
            Flags.value(
                "universe",
                "N",
                "the most distinct items, from which ams-sampling takes its size"));
    if (!norm) {
      options.addOption(SketchFlags.window()).addOption(SketchFlags.halfLife());
    }
    ItemInput.addOptions(options.addOption(SketchFlags.save()));
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    invocation.adviseOnMemory("raise --epsilon, lower --counters");
    MomentPlans plans = new MomentPlans(arguments, norm, invocation.seed());
    SketchRun run = new SketchRun(invocation, plans.plan(), arguments.operands(), 0);
    Sketch sketch = run.fill(false);
    if (sketch instanceof SampledMoment sampled
        && !arguments.has("counters")
        && !plans.reached(sampled.estimate())) {
      invocation
          .usage()
          .warn(
              "the interval is wider than --epsilon on this stream; give more samples with --counters, or give --universe");
    }
    return run.finish(sketch, Optional.empty());
  }
}
