package io.sluice.cli.items;

import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.command.UsageException;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Report;
import io.sluice.core.SluiceException;
import io.sluice.core.frequent.FrequencySketch;
import io.sluice.core.frequent.FrequentItem;
import io.sluice.core.frequent.HeavyHitters;
import io.sluice.core.internal.item.ItemOptions;
import io.sluice.core.item.ItemBatch;
import io.sluice.core.item.ItemStream;
import io.sluice.core.order.Quantiles;
import io.sluice.core.pass.DeletionException;
import io.sluice.core.pass.Pass;
import io.sluice.core.sample.Sampler;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.sketch.SketchKind;
import io.sluice.graph.items.GraphItems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One pass of a command's input through a sketch, and what may follow it. */
final class SketchRun {
  private final Invocation invocation;
  private final Plan plan;
  private final Optional<Path> save;
  private final SketchKind kind;
  private final ItemStream stream;
  private final Question question;

  /**
   * Checks the plan, and opens the files.
   *
   * @param largest if positive, the items must be whole numbers from 1 to this
   */
  SketchRun(Invocation invocation, Plan plan, List<String> files, long largest) {
    Arguments arguments = invocation.arguments();
    this.invocation = invocation;
    this.plan = plan;
    save = invocation.outputPath("save");
    Sketch empty = create(plan);
    kind = empty.kind();
    if (!kind.takesAmounts()) {
      arguments.refuse(kind.id() + ", which takes items one at a time", "count");
    }
    ItemOptions.Demands demands =
        new ItemOptions.Demands(
            largest > 0 || empty instanceof Quantiles, largest, !kind.takesRealAmounts());
    stream =
        ItemInput.open(
            invocation,
            files,
            demands,
            empty instanceof FrequencySketch || empty instanceof Sampler);
    question =
        stream instanceof GraphItems
            ? plan.question().with(Question.ITEMS, arguments.has("edges") ? "edges" : "vertices")
            : plan.question();
  }

  private static Sketch create(Plan plan) {
    try {
      return plan.factory().create();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  SketchKind kind() {
    return kind;
  }

  ItemStream stream() {
    return stream;
  }

  Question question() {
    return question;
  }

  /** Returns the sketch of the whole input. */
  Sketch fill(boolean morePasses) {
    if (!stream.ordered() && !kind.merges()) {
      throw new UsageException(
          kind.id()
              + " needs its items in order, so it cannot run on a cluster; "
              + mergeableRemedy());
    }
    Pass<ItemBatch, ? extends Sketch> any = Sketch.pass(plan.factory());
    Pass<ItemBatch, ? extends Sketch> pass =
        stream.ordered() && variesWithSplit() ? new InOrder<>(any) : any;
    return refusingDeletions(() -> morePasses ? stream.run(pass) : stream.runLast(pass));
  }

  /** Returns whether a merge of shares keeps the guarantee but not the very same numbers. */
  private boolean variesWithSplit() {
    return switch (kind) {
      case MISRA_GRIES, SPACE_SAVING, LOSSY, COUNT_MIN, COUNT_SKETCH, KLL, STABLE -> true;
      // Their counters are doubles, which add up exactly while every amount is 1 or -1.
      case AMS, FAST_AMS ->
          invocation.arguments().has("count") || invocation.arguments().has("weight");
      default -> false;
    };
  }

  private String mergeableRemedy() {
    return switch (kind) {
      case STICKY -> "use --algorithm misra-gries";
      case RESERVOIR, CONCISE -> "use --algorithm min-wise";
      default -> "run it on one machine";
    };
  }

  <T> T refusingDeletions(Supplier<T> passes) {
    try {
      return passes.get();
    } catch (DeletionException e) {
      String cause = String.valueOf(e.getMessage());
      throw new SluiceException(
          cause.substring(0, cause.contains("; ") ? cause.lastIndexOf("; ") : cause.length())
              + "; "
              + plan.deletions(),
          e);
    }
  }

  /** Gives the sketch's items, and those found by a search, the names that they have in a graph. */
  HeavyHitters name(Sketch sketch, HeavyHitters found) {
    if (!(stream instanceof GraphItems graph)) {
      return found;
    }
    Map<Long, String> texts = new HashMap<>();
    found.items().forEach(item -> texts.put(item.item(), item.text()));
    // One request for both, since each may read the input again.
    sketch.rename(
        held -> {
          texts.putAll(held);
          texts.putAll(graph.names(texts));
          return texts;
        });
    return new HeavyHitters(
        found.threshold(),
        found.items().stream()
            .map(
                item ->
                    new FrequentItem(
                        item.item(), texts.getOrDefault(item.item(), item.text()), item.count()))
            .toList(),
        found.complete());
  }

  /** Names the items, answers, and saves the sketch if that is wanted. */
  Report finish(Sketch sketch, Optional<Path> output) {
    if (stream instanceof GraphItems graph) {
      sketch.rename(graph::names);
    }
    return saved(
        sketch, Answers.of(sketch, question, new Answers.Context(invocation.usage(), output)));
  }

  Report saved(Sketch sketch, Report report) {
    save.ifPresent(path -> SketchFiles.write(path, sketch, question));
    return report;
  }
}
