package io.sluice.cli.items;

import io.sluice.cli.output.Formats;
import io.sluice.cli.output.Report;
import io.sluice.cli.output.RowFile;
import io.sluice.cli.output.Table;
import io.sluice.core.frequent.FrequencySketch;
import io.sluice.core.frequent.FrequentItem;
import io.sluice.core.frequent.HeavyHitters;
import io.sluice.core.sketch.Estimate;
import java.util.List;

/** Reports lists of items with their counts. */
final class FrequentAnswers {
  private static final List<String> COLUMNS = List.of("item", "estimate", "low", "high");

  private FrequentAnswers() {}

  static Report list(
      FrequencySketch sketch, HeavyHitters found, Question question, Answers.Context context) {
    double phi = question.number(Question.PHI, FrequentCommand.DEFAULT_PHI);
    Report report = Answers.describe(question.report(sketch), sketch, sketch.mass());
    if (phi > 0) {
      report.put("phi", phi).put("threshold", found.threshold()).put("complete", found.complete());
      report.line(
          "threshold", Answers.show(found.threshold()) + " (" + Answers.show(100 * phi) + "%)");
    }
    if (phi > 0 && !found.complete()) {
      context
          .usage()
          .warn(
              "the sketch cannot promise every item above the threshold; raise --phi, or make it with a lower --phi or --epsilon, or more --counters");
    }
    return items(report, found.items(), context);
  }

  static Report items(Report report, List<FrequentItem> items, Answers.Context context) {
    context
        .output()
        .ifPresent(
            path ->
                RowFile.write(
                    path,
                    COLUMNS,
                    sink -> {
                      for (FrequentItem item : items) {
                        sink.row(
                            item.text(),
                            item.count().value(),
                            item.count().low(),
                            item.count().high());
                      }
                    }));
    boolean exact = items.stream().allMatch(item -> item.count().isExact());
    Table table =
        exact
            ? new Table("lr").row("item", "count")
            : new Table("lrrr").row(COLUMNS.toArray(String[]::new));
    for (FrequentItem item : items) {
      Estimate count = item.count();
      if (exact) {
        table.row(item.text(), Answers.show(count.value()));
      } else {
        table.row(
            item.text(),
            Answers.show(count.value()),
            Answers.show(count.low()),
            Answers.show(count.high()));
      }
    }
    report.put(
        "items",
        items.stream().map(item -> Answers.row("item", item.text(), item.count())).toList());
    return report
        .line("items", Formats.count(items.size()))
        .block(items.isEmpty() || context.output().isPresent() ? "" : table.render());
  }
}
