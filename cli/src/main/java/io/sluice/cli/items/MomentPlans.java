package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.UsageException;
import io.sluice.core.distinct.UltraLogLogSketch;
import io.sluice.core.frequent.CountSketch;
import io.sluice.core.frequent.MisraGries;
import io.sluice.core.moments.Ams;
import io.sluice.core.moments.FastAms;
import io.sluice.core.moments.SampledMoment;
import io.sluice.core.moments.StableNorm;
import io.sluice.core.moments.Sum;
import io.sluice.core.sketch.Estimate;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.window.DecayedSum;
import io.sluice.core.window.WindowSum;
import java.util.List;
import java.util.Locale;

/** Chooses and sizes the sketch for a moment or a norm. */
final class MomentPlans {
  static final List<String> ALGORITHMS =
      List.of(
          "fast-ams",
          "ams",
          "stable",
          "ams-sampling",
          "sum",
          "ultraloglog",
          "misra-gries",
          "count-sketch");

  private static final double LEAST_ORDER = 0.05;
  private static final int CANDIDATES = 1000;

  private final Arguments arguments;
  private final boolean norm;
  private final long seed;
  private final double order;
  private final String algorithm;

  /** The power that turns the sketch's own estimate into the answer. */
  private final double power;

  MomentPlans(Arguments arguments, boolean norm, long seed) {
    this.arguments = arguments;
    this.norm = norm;
    this.seed = seed;
    String option = norm ? "p" : "k";
    order =
        List.of("inf", "infinity")
                .contains(arguments.text(option).orElse("").toLowerCase(Locale.ROOT))
            ? Double.POSITIVE_INFINITY
            : arguments.number(
                option,
                2,
                value -> value >= LEAST_ORDER || (value == 0 && !norm),
                (norm ? "" : "0, ") + "a number from " + LEAST_ORDER + ", or inf");
    List<String> able = able();
    algorithm = arguments.choice("algorithm", able.get(0), ALGORITHMS);
    if (!able.contains(algorithm)) {
      throw new UsageException(
          algorithm + " does not go with this --" + option + "; use " + String.join(" or ", able));
    }
    boolean givesNorm = algorithm.equals("stable");
    power = Double.isInfinite(order) || norm == givesNorm ? 1 : norm ? 1 / order : order;
  }

  /** Returns the algorithms for the order, the default first. */
  private List<String> able() {
    if (order == 0) {
      return List.of("ultraloglog");
    }
    if (Double.isInfinite(order)) {
      return List.of("misra-gries", "count-sketch");
    }
    if (order == 1) {
      return norm ? List.of("stable", "sum") : List.of("sum", "stable");
    }
    if (order == 2) {
      return List.of("fast-ams", "ams", "stable", "ams-sampling");
    }
    return order < 1
        ? List.of("stable")
        : order < 2 ? List.of("stable", "ams-sampling") : List.of("ams-sampling");
  }

  Plan plan() {
    if (!algorithm.equals("sum")) {
      arguments.refuse(algorithm + "; it needs --k 1", "window", "half-life");
    }
    if (!algorithm.equals("ams-sampling")) {
      arguments.refuse(algorithm, "universe");
    }
    Question question =
        Question.PLAIN
            .with(Question.COMMAND, norm ? "norm" : "moment")
            .with(Question.ORDER, order)
            .with(Question.POWER, power);
    return new Plan(
        algorithm.equals("sum") ? sum() : factory(),
        question,
        Double.isInfinite(order)
            ? "use --algorithm count-sketch"
            : "fast-ams, ams and stable take them, above order 0 and up to 2");
  }

  /** Returns whether every value within the bounds is within ε of the estimate. */
  boolean reached(Estimate estimate) {
    return estimate.high() - estimate.value() <= epsilon() * estimate.high()
        && estimate.value() - estimate.low() <= epsilon() * estimate.low();
  }

  /** Returns the error that the sketch may have, for the answer to have the error asked for. */
  private double epsilon() {
    double asked =
        arguments.fraction(
            "epsilon",
            switch (algorithm) {
              case "ams", "stable" -> 0.1;
              case "misra-gries" -> 0.001;
              case "count-sketch" -> 0.01;
              default -> 0.05;
            });
    return power == 1
        ? asked
        : Math.min(
            Math.pow(1 + asked, 1 / power) - 1, Math.min(0.5, 1 - Math.pow(1 - asked, 1 / power)));
  }

  private Sketch.Factory<Sketch> factory() {
    // The factories are serializable, so they take copies and not this object.
    int size = SketchFlags.size(arguments, "counters");
    double epsilon = epsilon();
    double delta = SketchFlags.delta(arguments);
    double order = this.order;
    long seed = this.seed;
    return switch (algorithm) {
      case "fast-ams" ->
          () ->
              size > 0 ? FastAms.withSize(size, 1, seed) : FastAms.withError(epsilon, delta, seed);
      case "ams" ->
          () -> size > 0 ? Ams.withSize(size, 1, seed) : Ams.withError(epsilon, delta, seed);
      case "stable" ->
          () ->
              size > 0
                  ? StableNorm.withProjections(order, size, seed)
                  : StableNorm.withError(order, epsilon, delta, seed);
      case "ultraloglog" ->
          () ->
              size > 0
                  ? UltraLogLogSketch.withRegisters(size, seed)
                  : UltraLogLogSketch.withError(epsilon, delta, seed);
      case "count-sketch" ->
          () ->
              (size > 0
                      ? CountSketch.withSize(size, 1, seed)
                      : CountSketch.withError(epsilon, delta, seed))
                  .withCandidates(CANDIDATES);
      case "misra-gries" -> {
        arguments.refuse("misra-gries, whose bounds always hold", "delta");
        yield () -> size > 0 ? MisraGries.withCounters(size) : MisraGries.withError(epsilon);
      }
      default -> {
        if (size > 0) {
          arguments.refuse("--counters", "universe");
        }
        long universe = arguments.whole("universe", 0, 1, Long.MAX_VALUE);
        yield () ->
            universe > 0
                ? SampledMoment.withError(order, universe, epsilon, delta, seed)
                : size > 0
                    ? SampledMoment.withSamples(order, size, seed)
                    : SampledMoment.withErrorIfSkewed(order, epsilon, delta, seed);
      }
    };
  }

  private Sketch.Factory<Sketch> sum() {
    if (arguments.has("window")) {
      arguments.refuse("a window's sum, which is always within --epsilon", "delta", "counters");
      long window = SketchFlags.window(arguments);
      double epsilon = epsilon();
      return () -> WindowSum.withError(window, epsilon);
    }
    // An exact sum meets any --epsilon and --delta, so they are checked and allowed.
    arguments.refuse("sum, which is exact", "counters");
    arguments.fraction("epsilon", SketchFlags.delta(arguments));
    double halfLife = SketchFlags.halfLife(arguments);
    return arguments.has("half-life") ? () -> DecayedSum.withHalfLife(halfLife) : Sum::create;
  }
}
