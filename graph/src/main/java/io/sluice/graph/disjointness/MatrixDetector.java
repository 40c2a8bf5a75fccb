package io.sluice.graph.disjointness;

import io.sluice.core.pass.Pass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleEstimator;

/** Detectors that keep edges in an adjacency matrix, which suits the reduction's dense graphs. */
record MatrixDetector(String name, String guarantee, boolean keepsAll)
    implements TriangleEstimator {
  static final MatrixDetector EXACT = new MatrixDetector("exact", "always right", true);
  static final MatrixDetector PREFIX =
      new MatrixDetector("prefix", "finds a triangle if two of its edges come early", false);

  @Override
  public TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
    long found = edges.runLast(new KeepFirst(keepsAll ? Long.MAX_VALUE : samples)).triangles();
    return keepsAll
        ? TriangleCount.exactly(found, 0)
        : TriangleCount.estimated(
            (double) found, (double) found, Double.POSITIVE_INFINITY, samples);
  }

  private record KeepFirst(long limit) implements Pass<EdgeBatch, KeptEdges> {
    @Override
    public KeptEdges start() {
      return new KeptEdges();
    }

    @Override
    public void fold(KeptEdges kept, EdgeBatch batch) {
      for (int i = 0; i < batch.size(); i++) {
        kept.add(
            Math.toIntExact(batch.source(i)),
            Math.toIntExact(batch.target(i)),
            batch.position() + i < limit);
      }
    }
  }
}
