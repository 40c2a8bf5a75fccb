package io.sluice.graph.compare;

import java.util.List;

/**
 * What an {@link Experiment} saw.
 *
 * @param records the records of the input
 * @param deletions how many of them are deletions
 * @param exact the exact answer
 * @param exactBy {@code jgrapht} or {@code sluice}, whichever worked it out
 * @param rows one for each order, algorithm and number of samples, nested in that way
 */
public record Comparison(
    long records, long deletions, double exact, String exactBy, List<Row> rows) {
  /** The chance, at most, that a row of a correct randomized algorithm is judged broken. */
  public static final double FALSE_ALARM = 1e-6;

  /** Copies the rows. */
  public Comparison {
    rows = List.copyOf(rows);
  }

  /** Returns whether any algorithm broke its guarantee. */
  public boolean guaranteeBroken() {
    return rows.stream().anyMatch(row -> row.verdict() == Verdict.BROKEN);
  }
}
