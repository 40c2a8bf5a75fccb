package io.sluice.graph.internal.input;

import io.sluice.core.internal.text.Tally;
import io.sluice.core.internal.text.Text;
import io.sluice.graph.GraphFormat;
import java.io.Serializable;
import java.util.List;

/**
 * What the top of a file says about its graph.
 *
 * @param format the form of the file
 * @param sources the number of vertices, which count from 1, or {@link #UNSTATED}
 * @param targets the same, or the number on the right side if the graph is bipartite
 * @param bipartite whether sources and targets are different vertices
 * @param records the number of records, or {@link #UNSTATED}
 * @param trust how far that number can be relied on
 */
public record Declaration(
    GraphFormat format, long sources, long targets, boolean bipartite, long records, Trust trust)
    implements Serializable {
  /** A number that the file does not give. */
  public static final long UNSTATED = -1;

  /** The most that a {@code VertexIndex} holds. */
  private static final long MOST_VERTICES = 1 << 29;

  /** What it means when a file has more or fewer records than it declares. */
  public enum Trust {
    /** Any difference is an error. */
    EXACT,
    /** Too few are an error, unless just half: some files count an edge twice and list it once. */
    AT_LEAST,
    /** Too few get a warning: a count in a comment stays behind in the head of a file. */
    HINT
  }

  /** Makes the declaration of a file that does not declare its vertices. */
  static Declaration ofRecords(GraphFormat format, boolean bipartite, long records, Trust trust) {
    return new Declaration(format, UNSTATED, UNSTATED, bipartite, records, trust);
  }

  /** Makes the declaration of a file's line at an offset, unless there are too many vertices. */
  static Declaration of(
      GraphFormat format, long sources, long targets, long records, Text text, int offset) {
    boolean bipartite = sources != targets;
    if (Math.max(sources, targets) > MOST_VERTICES
        || (bipartite && sources + targets > MOST_VERTICES)) {
      throw text.sample()
          .error(
              offset,
              "the header declares "
                  + (bipartite ? sources + " + " + targets : sources)
                  + " vertices, and the most that Sluice can hold is "
                  + MOST_VERTICES
                  + "; remove the header to read just the vertices that have edges");
    }
    Trust trust = format == GraphFormat.DIMACS ? Trust.AT_LEAST : Trust.EXACT;
    return new Declaration(format, sources, targets, bipartite, records, trust);
  }

  /** Returns whether the vertices are the numbers from 1 to a stated limit. */
  boolean isBounded() {
    return sources != UNSTATED;
  }

  /** Compares the records that were read with those declared, and returns any warning. */
  List<String> check(Text text, Tally tally) {
    long found = tally.records();
    if (records == UNSTATED || (found <= records && records <= found + tally.skipped())) {
      return List.of();
    }
    boolean fewer = found < records;
    boolean binding =
        trust == Trust.EXACT || (trust == Trust.AT_LEAST && fewer && 2 * found != records);
    String message =
        "the header declares "
            + records
            + " records, but the file has "
            + found
            + (fewer ? ": it may be truncated" : "");
    if (binding && !text.options().skipBadLines()) {
      throw text.error(message + "; get the file again, or pass --skip-bad-lines to read it as is");
    }
    return fewer || binding ? List.of(text.name() + ": " + message) : List.of();
  }
}
