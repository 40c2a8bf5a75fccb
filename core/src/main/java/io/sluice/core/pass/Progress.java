package io.sluice.core.pass;

/** Hears how a pass is going, several times a second. */
@FunctionalInterface
public interface Progress {
  /**
   * Reports on the running pass.
   *
   * @param pass its number, from 1
   * @param records the records read so far
   * @param fraction the share of the input read so far, or NaN when its size is unknown
   */
  void update(int pass, long records, double fraction);
}
