package io.sluice.bench;

import com.google.common.base.Splitter;
import io.sluice.bench.GraphFiles.Form;
import io.sluice.cli.command.Arguments;
import io.sluice.cli.command.Flags;
import io.sluice.cli.command.UsageException;
import io.sluice.cli.output.Table;
import io.sluice.core.SluiceException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.cli.Options;

/** Measures whole-process time, peak memory and accuracy beside the floor, JGraphT and any peer. */
final class Benchmark {
  private static final String HELP =
      """
      usage: bench/run [options] ['QUESTION:NAME:COMMAND'...]
             bench/run jmh [JMH options]

      Each operand adds a peer. QUESTION is triangles, components or matching. In the shell
      COMMAND, {} stands for the graph, and the last number printed is taken as the answer.

        --scale N        the main graph is R-MAT N (default 20)
        --runs N         runs of each job; the median is shown (default 5)
        --only REGEX     only the jobs whose name has a match
        --graphs FOLDER  where graphs are kept (default bench/target/graphs)
        --floor COMMAND  another yardstick
        --time-limit S   stop a job after S seconds (default 120)
      """;

  private Benchmark() {}

  public static void main(String[] args) throws InterruptedException {
    try {
      Options options = new Options().addOption(Flags.flag("help", ""));
      for (String name : List.of("scale", "runs", "only", "graphs", "floor", "time-limit")) {
        options.addOption(Flags.value(name, name, ""));
      }
      Arguments arguments = Arguments.parse(options, List.of(args));
      System.out.print(arguments.has("help") ? HELP : run(arguments));
    } catch (UsageException | PatternSyntaxException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(2);
    } catch (IOException | SluiceException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(1);
    }
  }

  private static String run(Arguments arguments) throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("sluice.root", "."));
    String sluice = Sample.quoted(root.resolve("sluice"));
    String java = Sample.quoted(Path.of(System.getProperty("java.home"), "bin", "java"));
    String jgrapht =
        java
            + " -cp "
            + Sample.quoted(System.getProperty("java.class.path"))
            + " "
            + JGraphTPeer.class.getName();
    String floor =
        java
            + " -cp "
            + Sample.quoted(root.resolve("bench/target/classes"))
            + " "
            + Floor.class.getName()
            + " {}";
    int scale = (int) arguments.whole("scale", 20, 8, 21);

    List<Job> jobs =
        new ArrayList<>(
            StandardJobs.list(
                sluice, jgrapht, Sample.quoted(root.resolve("datasets/karate.txt")), scale));
    arguments.operands().forEach(peer -> jobs.add(peer(peer, scale)));
    Pattern only = Pattern.compile(arguments.text("only").orElse(""));
    jobs.removeIf(job -> !only.matcher(job.name()).find());

    Path folder =
        arguments.text("graphs").map(Path::of).orElse(root.resolve("bench/target/graphs"));
    Stopwatch stopwatch =
        new Stopwatch(
            new GraphFiles(folder, sluice),
            sluice,
            arguments.text("floor").orElse(floor),
            arguments.integer("runs", 5, 1),
            arguments.integer("time-limit", 120, 1));
    Table table = new Table("llrrrrrr").row(Stopwatch.HEADING);
    for (Job job : jobs) {
      String[] row = stopwatch.measure(job);
      System.err.println(String.join("  ", row));
      table.row(row);
    }
    return table.render();
  }

  private static Job peer(String text, int scale) {
    List<String> parts = Splitter.on(':').limit(3).splitToList(text);
    if (parts.size() < 3
        || !List.of("triangles", "components", "matching").contains(parts.get(0))) {
      throw new UsageException(
          "a peer is 'triangles|components|matching:NAME:COMMAND', not '" + text + "'");
    }
    Job.Question question = Job.Question.valueOf(parts.get(0).toUpperCase(Locale.ROOT));
    return new Job(
        parts.get(1),
        parts.get(2),
        question,
        scale,
        question == Job.Question.MATCHING ? Form.WEIGHTED : Form.PLAIN,
        false);
  }
}
