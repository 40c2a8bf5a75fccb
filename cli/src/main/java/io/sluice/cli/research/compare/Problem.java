package io.sluice.cli.research.compare;

import java.util.Locale;

/** What can be compared. */
enum Problem {
  TRIANGLES("triangles", "Triangle estimators", 20),
  MATCHING("optimum", "Matching algorithms", 1),
  COMPONENTS("components", "Component algorithms", 3);

  /** What the exact answer is called. */
  final String answer;

  final String title;
  final int defaultTrials;

  Problem(String answer, String title, int defaultTrials) {
    this.answer = answer;
    this.title = title;
    this.defaultTrials = defaultTrials;
  }

  /** Returns a constant as the command line spells it. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
