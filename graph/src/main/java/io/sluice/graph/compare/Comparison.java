package io.sluice.graph.compare;

import com.google.common.base.MoreObjects;
import java.util.List;

/** What an {@link Experiment} saw. */
public final class Comparison {

  /**
   * The chance, at most, that a row of a correct randomized algorithm is judged broken. The test
   * for estimates that are too low also assumes that no rare, huge estimate makes up for a steady
   * shortfall.
   */
  public static final double FALSE_ALARM = 1e-6;

  private final long records;
  private final long deletions;
  private final double exact;
  private final String exactBy;
  private final List<Row> rows;

  Comparison(long records, long deletions, double exact, String exactBy, List<Row> rows) {
    this.records = records;
    this.deletions = deletions;
    this.exact = exact;
    this.exactBy = exactBy;
    this.rows = List.copyOf(rows);
  }

  /** Returns the records of the input. */
  public long records() {
    return records;
  }

  /** Returns how many of the records are deletions. */
  public long deletions() {
    return deletions;
  }

  /** Returns the exact answer. */
  public double exact() {
    return exact;
  }

  /** Returns {@code jgrapht} or {@code sluice}, whichever worked it out. */
  public String exactBy() {
    return exactBy;
  }

  /** Returns a row for each order, algorithm and number of samples, nested in that way. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns whether any algorithm broke its guarantee. */
  public boolean guaranteeBroken() {
    return rows.stream().anyMatch(row -> row.verdict() == Verdict.BROKEN);
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .add("records", records)
        .add("deletions", deletions)
        .add("exact", exact)
        .add("exactBy", exactBy)
        .toString();
  }
}
