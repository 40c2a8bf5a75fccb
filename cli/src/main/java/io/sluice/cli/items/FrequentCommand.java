package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Report;
import io.sluice.core.frequent.CountMin;
import io.sluice.core.frequent.CountSketch;
import io.sluice.core.frequent.FrequencySketch;
import io.sluice.core.frequent.HeavyHitters;
import io.sluice.core.frequent.LossyCounting;
import io.sluice.core.frequent.MisraGries;
import io.sluice.core.frequent.SpaceSaving;
import io.sluice.core.frequent.StickySampling;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.sketch.StreamModel;
import io.sluice.core.window.DecayedFrequent;
import io.sluice.core.window.WindowFrequent;
import io.sluice.graph.items.GraphItems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice frequent}. */
final class FrequentCommand implements Command {
  static final double DEFAULT_PHI = 0.01;

  private static final List<String> ALGORITHMS =
      List.of(
          "misra-gries",
          "majority",
          "space-saving",
          "lossy",
          "sticky",
          "count-min",
          "count-sketch");
  private static final String DELETIONS =
      "use --algorithm count-min, or count-sketch if counts may be negative";

  /** The rows of a linear sketch whose width is given. */
  private static final int DEPTH = 5;

  /** CountSketch's error is a share of the much smaller ℓ2 norm, and its size grows as 1/ε². */
  private static final double LEAST_DEFAULT_L2_ERROR = 0.01;

  @Override
  public String name() {
    return "frequent";
  }

  @Override
  public String summary() {
    return "the most frequent items, or a graph's hubs";
  }

  @Override
  public String help() {
    return """
        Lists the items that make up more than the share --phi of the total m, with bounds on their
        counts. Items just below it may be listed too; --verify removes them, and counts exactly.

        Example:    sluice frequent --words --phi 0.01 --verify book.txt
                    sluice frequent --vertices --phi 0.001 graph.txt
        Guarantee:  every item above the share is listed, and a count is off by at most epsilon*m.
                    For sticky and count-min that holds with probability 1 - delta, and count-sketch
                    errs by epsilon times the L2 norm. Only those last two take deletions.
        Memory:     60 to 120 bytes times 1/epsilon, and the text of the items held.
                    count-sketch takes about 450 bytes times 1/epsilon^2.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(SketchFlags.algorithm(ALGORITHMS, "misra-gries"))
        .addOption(
            Flags.value(
                "phi",
                "PHI",
                "the share to exceed (default 0.01, or what --epsilon or --counters allows)"))
        .addOption(SketchFlags.epsilon("the error, as a share (default: a tenth of --phi)"))
        .addOption(SketchFlags.delta())
        .addOption(Flags.value("counters", "K", "the counters, or a row's, in place of --epsilon"))
        .addOption(Flags.flag("verify", "count the listed items exactly, in a second pass"))
        .addOption(SketchFlags.window())
        .addOption(SketchFlags.halfLife())
        .addOption(SketchFlags.save())
        .addOption(Flags.output("write the items and their counts"));
    ItemInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Optional<Path> output = invocation.outputPath("output");
    invocation.adviseOnMemory("raise --phi or --epsilon, lower --counters or --threads");
    SketchRun run =
        new SketchRun(invocation, plan(arguments, invocation.seed()), arguments.operands(), 0);
    boolean verify = arguments.has("verify");
    boolean mayDelete =
        run.kind().models().contains(StreamModel.STRICT_TURNSTILE)
            && (arguments.has("count") || run.stream() instanceof GraphItems);
    FrequencySketch sketch = (FrequencySketch) run.fill(verify || mayDelete);

    double phi = run.question().number(Question.PHI, DEFAULT_PHI);
    HeavyHitters found = sketch.heavyHitters(phi);
    if (mayDelete && !found.complete()) {
      found =
          sketch instanceof CountMin counts
              ? counts.search(run.stream(), phi)
              : ((CountSketch) sketch).search(run.stream(), phi);
    }
    if (verify) {
      found = found.verify(run.stream());
    }
    found = run.name(sketch, found);
    Report report =
        FrequentAnswers.list(
            sketch, found, run.question(), new Answers.Context(invocation.usage(), output));
    return run.saved(sketch, report.put("verified", verify));
  }

  private static Plan plan(Arguments arguments, long seed) {
    String algorithm = arguments.choice("algorithm", "misra-gries", ALGORITHMS);
    Question question = Question.PLAIN.with(Question.COMMAND, "frequent");
    boolean linear = algorithm.startsWith("count-");
    if (!linear && !algorithm.equals("sticky")) {
      arguments.refuse(algorithm + ", whose bounds always hold", "delta");
    }
    if (!algorithm.equals("misra-gries")) {
      arguments.refuse("--algorithm " + algorithm, "window", "half-life");
    }
    if (algorithm.equals("majority")) {
      arguments.refuse("majority, which has one counter", "phi", "epsilon", "counters");
      return new Plan(
          MisraGries::majorityVote,
          question
              .with(Question.ALGORITHM, algorithm)
              .with(Question.PHI, arguments.has("verify") ? 0.5 : 0),
          DELETIONS);
    }
    if (algorithm.equals("sticky")) {
      arguments.refuse("sticky, whose size follows from --phi, --epsilon and --delta", "counters");
    }
    int counters = SketchFlags.size(arguments, "counters");
    double phi = arguments.fraction("phi", impliedPhi(arguments, algorithm, counters));
    double epsilon =
        arguments.fraction(
            "epsilon",
            algorithm.equals("count-sketch")
                ? Math.max(phi / 2, LEAST_DEFAULT_L2_ERROR)
                : phi / 10);
    double delta = SketchFlags.delta(arguments);
    int candidates = (int) Math.ceil(4 / phi);
    Sketch.Factory<FrequencySketch> factory =
        switch (algorithm) {
          case "space-saving" ->
              () ->
                  counters > 0
                      ? SpaceSaving.withCounters(counters)
                      : SpaceSaving.withError(epsilon);
          case "lossy" ->
              () ->
                  counters > 0
                      ? LossyCounting.withWidth(counters)
                      : LossyCounting.withError(epsilon);
          case "sticky" -> () -> StickySampling.withError(phi, epsilon, delta, seed);
          case "count-min" ->
              () ->
                  (counters > 0
                          ? CountMin.withSize(counters, DEPTH, seed)
                          : CountMin.withError(epsilon, delta, seed))
                      .withCandidates(candidates);
          case "count-sketch" ->
              () ->
                  (counters > 0
                          ? CountSketch.withSize(counters, DEPTH, seed)
                          : CountSketch.withError(epsilon, delta, seed))
                      .withCandidates(candidates);
          default -> misraGries(arguments, counters, epsilon);
        };
    return new Plan(factory, question.with(Question.PHI, phi), DELETIONS);
  }

  /**
   * Returns the share when none is given: the least that the size allows, or 0 for every counter.
   */
  private static double impliedPhi(Arguments arguments, String algorithm, int counters) {
    if (arguments.has("epsilon")) {
      double epsilon = arguments.fraction("epsilon", 0);
      return algorithm.equals("sticky") || algorithm.startsWith("count-")
          ? Math.min(2 * epsilon, (1 + epsilon) / 2)
          : epsilon;
    }
    if (counters == 0 || algorithm.startsWith("count-")) {
      return DEFAULT_PHI;
    }
    return !arguments.has("verify")
        ? 0
        : 1.0 / (algorithm.equals("misra-gries") ? counters + 1.0 : Math.max(2, counters));
  }

  private static Sketch.Factory<FrequencySketch> misraGries(
      Arguments arguments, int counters, double epsilon) {
    if (arguments.has("window")) {
      arguments.refuse("--window", "verify");
      long window = SketchFlags.window(arguments);
      return () ->
          counters > 0
              ? WindowFrequent.withCounters(window, counters)
              : WindowFrequent.withError(window, epsilon);
    }
    if (arguments.has("half-life")) {
      arguments.refuse("--half-life", "verify");
      double halfLife = SketchFlags.halfLife(arguments);
      return () ->
          counters > 0
              ? DecayedFrequent.withCounters(halfLife, counters)
              : DecayedFrequent.withError(halfLife, epsilon);
    }
    return () -> counters > 0 ? MisraGries.withCounters(counters) : MisraGries.withError(epsilon);
  }
}
