package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Report;
import io.sluice.core.moments.Entropy;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice entropy}. */
final class EntropyCommand implements Command {
  private static final List<String> ALGORITHMS = List.of("ams-sampling");
  private static final double DEFAULT_EPSILON = 0.1;

  @Override
  public String name() {
    return "entropy";
  }

  @Override
  public String summary() {
    return "the entropy of the items, in bits";
  }

  @Override
  public String help() {
    return """
        Estimates the Shannon entropy of the items' frequencies, in bits an item.

        Example:    sluice entropy --words book.txt
        Guarantee:  within epsilon bits with probability 1 - delta, in one pass. Exact if there
                    are no more items than samples.
        Memory:     20 to 150 bytes for each of 1,900/epsilon^2 samples: 4 to 25 MB by default.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(SketchFlags.algorithm(ALGORITHMS, "ams-sampling"))
        .addOption(SketchFlags.epsilon("the error in bits (default " + DEFAULT_EPSILON + ")"))
        .addOption(SketchFlags.delta())
        .addOption(Flags.value("counters", "K", "the samples, in place of --epsilon"))
        .addOption(SketchFlags.save());
    ItemInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    String algorithm = arguments.choice("algorithm", "ams-sampling", ALGORITHMS);
    int samples = SketchFlags.size(arguments, "counters");
    double epsilon = arguments.fraction("epsilon", DEFAULT_EPSILON);
    double delta = SketchFlags.delta(arguments);
    long seed = invocation.seed();
    invocation.adviseOnMemory("raise --epsilon, lower --counters");
    Plan plan =
        new Plan(
            () ->
                samples > 0
                    ? Entropy.withSamples(samples, seed)
                    : Entropy.withError(epsilon, delta, seed),
            Question.PLAIN.with(Question.COMMAND, name()).with(Question.ALGORITHM, algorithm),
            "add up each item's amounts first");
    SketchRun run = new SketchRun(invocation, plan, arguments.operands(), 0);
    return run.finish(run.fill(false), Optional.empty());
  }
}
