package io.sluice.bench;

import com.google.gson.JsonParser;
import io.sluice.bench.GraphFiles.Form;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A command to measure.
 *
 * @param name its row in the table
 * @param command a shell command, in which {@code {}} stands for the graph
 * @param question what it answers
 * @param scale the base-2 logarithm of the graph's range of vertices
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
}
