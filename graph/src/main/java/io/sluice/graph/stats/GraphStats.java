package io.sluice.graph.stats;

import io.sluice.core.internal.memory.Footprint;
import io.sluice.graph.EdgeStream;

/**
 * The size of a graph, from one mergeable pass.
 *
 * <p>Everything is exact except the number of distinct edges, which is exact up to 2^20 of them.
 * Beyond that it is estimated by distinct sampling (Gibbons, VLDB 2001), with a standard error
 * below 0.4%. Each thread takes at most 22 bytes a vertex, and 10 MiB (15 with deletions) for
 * edges.
 *
 * @param records all records: loops, repeats and deletions included
 * @param selfLoops the records whose ends are the same
 * @param deletions the records that delete an edge
 * @param vertices the vertices in any record, and those that the input declares
 * @param edges the distinct edges, without loops. In a {@linkplain EdgeStream#signed signed}
 *     stream, those that are inserted more often than deleted.
 * @param edgesExact whether {@code edges} is a count, not an estimate
 * @param edgesLow the lower end of a 95% interval for {@code edges}
 * @param edgesHigh the upper end of that interval
 * @param minWeight the least weight of an insertion, or NaN if there is none
 * @param maxWeight the greatest weight of an insertion, or NaN if there is none
 */
public record GraphStats(
    long records,
    long selfLoops,
    long deletions,
    long vertices,
    long edges,
    boolean edgesExact,
    long edgesLow,
    long edgesHigh,
    double minWeight,
    double maxWeight) {

  /** Measures a stream in one pass. The seed matters only where edges are estimated. */
  public static GraphStats of(EdgeStream edges, long seed) {
    StatsPass.State state = edges.runLast(new StatsPass(edges.signed(), seed));
    edges.usage().holdBytes(state.peakEdgeBytes + Footprint.of(state.vertices));
    EdgeSample.Estimate distinct = state.edges.estimate();
    boolean unmarked = state.deletions > 0 && !edges.signed();
    if (unmarked) {
      edges
          .usage()
          .warn(
              "deletions start too late in the input to be expected, so the edges are all those that"
                  + " any record names; start every line with + or - to count those that remain");
    }
    if (state.edges.hasNegative()) {
      edges.usage().warn("some edges are deleted more often than inserted; they count as absent");
    }
    boolean anyInsertion = state.records > state.deletions;
    return new GraphStats(
        state.records,
        state.selfLoops,
        state.deletions,
        state.vertices.countWith(edges.declaredVertices()),
        distinct.value(),
        state.edges.isExact() && !unmarked,
        unmarked ? Math.max(0, distinct.low() - state.deletions) : distinct.low(),
        distinct.high(),
        anyInsertion ? state.minWeight : Double.NaN,
        anyInsertion ? state.maxWeight : Double.NaN);
  }
}
