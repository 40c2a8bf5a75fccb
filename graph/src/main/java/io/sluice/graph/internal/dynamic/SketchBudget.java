package io.sluice.graph.internal.dynamic;

/**
 * How much a vertex may hold. When only some vertices or trees are still at work, they share what
 * all the vertices had in the first pass.
 *
 * @param listLimit the longest list of updates that a vertex keeps in place of a sketch
 * @param columns the columns of a sketch when another pass may follow
 * @param lastColumns the columns of a sketch in the last pass allowed, and the most in any pass
 */
public record SketchBudget(int listLimit, int columns, int lastColumns) {
  /** Under 13 KB a vertex of degree up to 2^17. */
  public static final SketchBudget ONE_PASS = new SketchBudget(512, 32, 32);

  /** Under 1 KB a vertex. */
  public static final SketchBudget SEVERAL_PASSES = new SketchBudget(64, 2, 32);

  private static final int LONGEST_LIST = 1 << 20;

  int columnsFor(int working, int vertices) {
    return (int) Math.min(lastColumns, (long) columns * vertices / working);
  }

  int listLimitFor(int working, int vertices) {
    return (int) Math.min(LONGEST_LIST, (long) listLimit * vertices / working);
  }
}
