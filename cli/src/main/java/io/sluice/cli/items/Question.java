package io.sluice.cli.items;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import io.sluice.cli.output.Report;
import io.sluice.core.SluiceException;
import io.sluice.core.sketch.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a command asks of its sketch. It is saved as the sketch's notes, so that {@code merge} and
 * {@code query} answer as that command did. Every note is optional, since a library's file has
 * none.
 */
record Question(Map<String, String> notes) {
  static final String COMMAND = "command";
  static final String ALGORITHM = "algorithm";

  /** What the items are, if they are not text: vertices or edges. */
  static final String ITEMS = "items";

  static final String PHI = "phi";

  /** The k of a moment or the p of a norm, which may be Infinity. */
  static final String ORDER = "order";

  /** The power to which the sketch's estimate is raised. */
  static final String POWER = "power";

  static final String QUANTILES = "quantiles";
  static final String UNIVERSE = "universe";
  static final Question PLAIN = new Question(Map.of());

  Question with(String name, Object value) {
    Map<String, String> more = new HashMap<>(notes);
    more.put(name, value.toString());
    return new Question(more);
  }

  boolean has(String name) {
    return notes.containsKey(name);
  }

  String text(String name, String fallback) {
    return notes.getOrDefault(name, fallback);
  }

  double number(String name, double fallback) {
    return parse(name, text(name, Double.toString(fallback)));
  }

  List<Double> numbers(String name, List<Double> fallback) {
    return has(name)
        ? Splitter.on(',').splitToStream(text(name, "")).map(text -> parse(name, text)).toList()
        : fallback;
  }

  private static double parse(String name, String text) {
    Double value = Doubles.tryParse(text);
    if (value == null
        || !(value >= 0)
        || (name.equals(PHI) && value >= 1)
        || (name.equals(QUANTILES) && value > 1)) {
      throw new SluiceException("the saved sketch has an impossible " + name + ": " + text);
    }
    return value;
  }

  /** Starts a report with the algorithm's name. */
  Report report(Sketch sketch) {
    return new Report(text(ALGORITHM, sketch.kind().id()));
  }
}
