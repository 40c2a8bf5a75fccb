package io.sluice.bench;

import com.google.common.math.Quantiles;
import io.sluice.cli.output.Formats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Measures jobs, each in turns with the floor, so that both meet the same load on the machine. */
final class Stopwatch {
  static final String[] HEADING = {
    "job", "graph", "time", "floors", "peak memory", "state", "answer", "error"
  };

  /** A job is not repeated once it has taken this long in all. */
  private static final double ENOUGH_SECONDS = 20;

  private final GraphFiles graphs;
  private final String sluice;
  private final String floor;
  private final int runs;
  private final long limitSeconds;
  private final Map<String, Double> truths = new HashMap<>();

  Stopwatch(GraphFiles graphs, String sluice, String floor, int runs, long limitSeconds) {
    this.graphs = graphs;
    this.sluice = sluice;
    this.floor = floor;
    this.runs = runs;
    this.limitSeconds = limitSeconds;
  }

  /** Returns the job's row: median time, its ratio to the median floor, and the highest peak. */
  String[] measure(Job job) throws IOException, InterruptedException {
    Path file = graphs.file(job.scale(), job.form());
    Path numeric = graphs.file(job.scale(), job.form().numeric());
    String graph = job.command().contains("{}") ? job.form().title(job.scale()) : "bundled";
    double truth = truth(job, numeric);
    List<Double> floors = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    long peak = 0;
    String output = "";
    for (double spent = 0; floors.size() < runs; ) {
      floors.add(Sample.take(floor, numeric, Long.MAX_VALUE).orElseThrow().seconds());
      if (spent < ENOUGH_SECONDS) {
        Optional<Sample> sample = Sample.take(job.command(), file, limitSeconds);
        if (sample.isEmpty()) {
          return new String[] {job.name(), graph, "over " + limitSeconds + " s"};
        }
        spent += sample.get().seconds();
        times.add(sample.get().seconds());
        peak = Math.max(peak, sample.get().peakBytes());
        output = sample.get().output();
      }
    }
    double answer = job.answer(output);
    double seconds = Quantiles.median().compute(times);
    return new String[] {
      job.name(),
      graph,
      Formats.seconds(seconds),
      String.format(Locale.ROOT, "%.1f", seconds / Quantiles.median().compute(floors)),
      peak == 0 ? "-" : Formats.bytes(peak),
      job.ours() ? Formats.bytes((long) Job.field(output, "memoryBytes")) : "-",
      Formats.number(answer, 3),
      Formats.percent(answer / truth - 1, 2)
    };
  }

  private double truth(Job job, Path file) throws IOException, InterruptedException {
    Job.Question question = job.question();
    if (question == Job.Question.NONE) {
      return Double.NaN;
    }
    String key = question + " " + file;
    Double truth = truths.get(key);
    if (truth == null) {
      String command = sluice + " " + question.reference + " --json --quiet {}";
      truth =
          Job.field(
              Sample.take(command, file, Long.MAX_VALUE).orElseThrow().output(),
              question.referenceKey);
      truths.put(key, truth);
    }
    return truth;
  }
}
