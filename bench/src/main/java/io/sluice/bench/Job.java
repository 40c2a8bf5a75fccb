package io.sluice.bench;

import com.google.gson.JsonParser;
import io.sluice.bench.GraphFiles.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A command to measure.
 *
 * @param name its row in the table
 * @param command a shell command, in which {@code {}} stands for the graph
 * @param question what it answers
 * @param scale the R-MAT graph's scale
 * @param form how that graph is written
 * @param ours whether it prints Sluice's JSON; otherwise its answer is the last number it prints
 */
record Job(String name, String command, Question question, int scale, Form form, boolean ours) {
  /**
   * What a job answers: the JSON key, and the command whose value under another key is the truth.
   */
  enum Question {
    NONE("", "", ""),
    VERTICES("vertices", "components", "vertices"),
    COMPONENTS("components", "components", "components"),
    TRIANGLES("estimate", "triangles --algorithm exact", "estimate"),
    /** The optimum is too dear to find, so a matching is held to the proven bound on it. */
    MATCHING("weight", "matching", "upperBound");

    final String key;
    final String reference;
    final String referenceKey;

    Question(String key, String reference, String referenceKey) {
      this.key = key;
      this.reference = reference;
      this.referenceKey = referenceKey;
    }
  }

  private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  /** Samples at 1% of R-MAT 20's edges. */
  private static final String SAMPLED = "triangles --samples 157012";

  /** Returns Sluice's jobs and JGraphT's, around the graph of this scale. */
  static List<Job> standard(String sluice, String jgrapht, String bundled, int scale) {
    Jobs jobs = new Jobs(sluice, new ArrayList<>());
    jobs.all()
        .add(
            new Job(
                "triangles (karate)",
                sluice + " triangles --quiet " + bundled,
                Question.NONE,
                scale,
                Form.PLAIN,
                true));
    for (String threads : List.of("", " --threads 1")) {
      jobs.add("stats" + threads, Question.VERTICES, scale, Form.PLAIN);
      jobs.add("components" + threads, Question.COMPONENTS, scale, Form.PLAIN);
      jobs.add(SAMPLED + threads, Question.TRIANGLES, scale, Form.PLAIN);
    }
    jobs.add("triangles", Question.TRIANGLES, scale, Form.PLAIN);
    jobs.add("triangles --algorithm exact", Question.TRIANGLES, scale, Form.PLAIN);
    for (Form form : List.of(Form.PLAIN, Form.WEIGHTED)) {
      jobs.add("matching --algorithm sixth", Question.MATCHING, scale, form);
      jobs.add("matching --algorithm local-ratio", Question.MATCHING, scale, form);
    }
    jobs.add("matching", Question.MATCHING, scale, Form.WEIGHTED);
    for (Form form : List.of(Form.WIDE, Form.NAMED)) {
      jobs.add("stats", Question.VERTICES, scale, form);
      jobs.add("components", Question.COMPONENTS, scale, form);
      jobs.add(SAMPLED, Question.TRIANGLES, scale, form);
    }
    for (int other : List.of(scale - 2, scale + 2)) {
      jobs.add("components", Question.COMPONENTS, other, Form.PLAIN);
      jobs.add(SAMPLED, Question.TRIANGLES, other, Form.PLAIN);
    }
    Jobs small = new Jobs("JAVA_OPTS=-Xmx256m " + sluice, new ArrayList<>());
    small.add("triangles", Question.TRIANGLES, scale + 2, Form.PLAIN);
    small.add("matching", Question.MATCHING, scale, Form.WEIGHTED);
    small
        .all()
        .forEach(
            job ->
                jobs.all()
                    .add(
                        new Job(
                            job.name + " (-Xmx256m)",
                            job.command,
                            job.question,
                            job.scale,
                            job.form,
                            true)));

    int tiny = Math.max(1, scale - 7);
    jobs.add("triangles --algorithm exact", Question.TRIANGLES, tiny, Form.PLAIN);
    jobs.all()
        .add(
            new Job(
                "JGraphT triangles",
                jgrapht + " triangles {}",
                Question.TRIANGLES,
                tiny,
                Form.PLAIN,
                false));
    jobs.all()
        .add(
            new Job(
                "JGraphT components",
                jgrapht + " components {}",
                Question.COMPONENTS,
                scale,
                Form.PLAIN,
                false));
    return jobs.all();
  }

  /** Reads the answer from what the job printed; NaN if there is none. */
  double answer(String output) {
    if (question == Question.NONE) {
      return Double.NaN;
    }
    return ours
        ? field(output, question.key)
        : NUMBER
            .matcher(output)
            .results()
            .map(MatchResult::group)
            .reduce((earlier, later) -> later)
            .map(Double::valueOf)
            .orElse(Double.NaN);
  }

  static double field(String json, String key) {
    return JsonParser.parseString(json.substring(json.indexOf('{')))
        .getAsJsonObject()
        .get(key)
        .getAsDouble();
  }

  private record Jobs(String sluice, List<Job> all) {
    void add(String arguments, Question question, int scale, Form form) {
      all.add(
          new Job(
              arguments,
              sluice + " " + arguments + " --json --quiet {}",
              question,
              scale,
              form,
              true));
    }
  }
}
