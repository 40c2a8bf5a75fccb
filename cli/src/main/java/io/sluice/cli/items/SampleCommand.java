package io.sluice.cli.items;

import com.google.common.collect.ImmutableMap;
import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.cli.input.ItemInput;
import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.cli.output.RowFile;
import io.sluice.cli.output.Table;
import io.sluice.core.sample.ConciseSample;
import io.sluice.core.sample.L0Sample;
import io.sluice.core.sample.MinWiseSample;
import io.sluice.core.sample.Reservoir;
import io.sluice.core.sample.SampledItem;
import io.sluice.core.sample.Sampler;
import io.sluice.core.sketch.Sketch;
import io.sluice.core.sketch.SketchKind;
import io.sluice.core.window.WindowSample;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;

/** {@code sluice sample}. */
final class SampleCommand implements Command {
  private static final List<String> ALGORITHMS =
      List.of("reservoir", "min-wise", "distinct", "concise", "l0");
  private static final int DEFAULT_SIZE = 10;

  @Override
  public String name() {
    return "sample";
  }

  @Override
  public String summary() {
    return "a uniform random sample of the items";
  }

  @Override
  public String help() {
    return """
        Draws a sample without replacement, and prints one item a line. reservoir and min-wise
        draw occurrences, and min-wise merges. distinct draws different items, however often each
        occurs. concise holds items with their copies, and so fits a larger sample in K entries. l0
        draws from the items whose count is not zero after deletions, and gives their exact counts.

        Example:    sluice sample --size 100 --window 1000000 requests.log
        Guarantee:  everything that can be drawn is equally likely, in one pass. l0 takes a second
                    pass for the items' text, and fails with a message for under 1 seed in 1,000.
        Memory:     the K items. A window holds K log(W/K); l0 takes 128 (K + 32) log2(n) bytes.
        """;
  }

  @Override
  public void addOptions(Options options) {
    options
        .addOption(
            Flags.value("size", "K", "the size of the sample (default " + DEFAULT_SIZE + ")"))
        .addOption(SketchFlags.algorithm(ALGORITHMS, "reservoir"))
        .addOption(SketchFlags.window())
        .addOption(SketchFlags.save())
        .addOption(Flags.output("write the sample"));
    ItemInput.addOptions(options);
  }

  @Override
  public Report run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Optional<Path> output = invocation.outputPath("output");
    invocation.adviseOnMemory("lower --size");
    Plan plan =
        new Plan(
            factory(invocation),
            Question.PLAIN.with(Question.COMMAND, name()),
            "use --algorithm l0");
    SketchRun run = new SketchRun(invocation, plan, arguments.operands(), 0);
    boolean lacksText = run.kind() == SketchKind.L0 && !arguments.has("vertices");
    Sketch sketch = run.fill(lacksText);
    if (lacksText) {
      ((L0Sample) sketch).learnText(run.stream());
    }
    return run.finish(sketch, output);
  }

  private static Sketch.Factory<Sampler> factory(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    long seed = invocation.seed();
    String usual = invocation.cluster().isPresent() ? "min-wise" : "reservoir";
    String algorithm = arguments.choice("algorithm", usual, ALGORITHMS);
    int size = arguments.integer("size", DEFAULT_SIZE, 1);
    if (arguments.has("window") && List.of("reservoir", "min-wise").contains(algorithm)) {
      long window = SketchFlags.window(arguments);
      return () -> WindowSample.withSize(window, size, seed);
    }
    arguments.refuse("--algorithm " + algorithm, "window");
    return switch (algorithm) {
      case "min-wise" -> () -> MinWiseSample.withSize(size, seed);
      case "distinct" -> () -> MinWiseSample.ofDistinct(size, seed);
      case "concise" -> () -> ConciseSample.withSize(size, seed);
      case "l0" -> () -> L0Sample.withSize(size, seed);
      default -> () -> Reservoir.withSize(size, seed);
    };
  }

  static Report answer(Sampler sampler, Question question, Answers.Context context) {
    List<SampledItem> sample = sampler.sample();
    boolean counted = sampler instanceof ConciseSample || sampler instanceof L0Sample;
    Report report =
        question.report(sampler).put("total", sampler.total()).put("size", sample.size());
    if (sampler instanceof ConciseSample concise) {
      report.put("rate", concise.rate()).line("rate", "1 in " + Answers.show(concise.rate()));
    }
    if (sampler instanceof L0Sample
        && sample.stream()
            .anyMatch(
                entry ->
                    entry.item() < Integer.MIN_VALUE
                        && entry.text().equals(Long.toString(entry.item())))) {
      context
          .usage()
          .warn(
              "a large negative item may be the hash of text that no saved sample had; sample the inputs together to see it");
    }
    report.put(
        "items",
        sample.stream()
            .map(entry -> ImmutableMap.of("item", entry.text(), "count", entry.count()))
            .toList());
    if (context.output().isPresent()) {
      RowFile.write(
          context.output().get(),
          counted ? List.of("item", "count") : List.of("item"),
          sink -> {
            for (SampledItem entry : sample) {
              sink.row(
                  counted
                      ? new Object[] {entry.text(), entry.count()}
                      : new Object[] {entry.text()});
            }
          });
      return report.line("size", Formats.count(sample.size()));
    }
    Table table = new Table("lr");
    sample.forEach(entry -> table.row(entry.text(), counted ? Formats.count(entry.count()) : ""));
    return report.block(table.render());
  }
}
