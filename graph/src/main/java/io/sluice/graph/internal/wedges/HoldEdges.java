package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;
import io.sluice.core.pass.MergeablePass;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Holds each distinct edge with a probability set by its centre, and counts out-degrees. The coin
 * is a hash of the edge, so all of an edge's records are held or none, in any order.
 */
public final class HoldEdges implements MergeablePass<EdgeBatch, HoldEdges.Holding> {
  private static final long serialVersionUID = 1;
  private static final int BLOCK = 512;

  private final Ranking ranking;
  private final float[] rates;
  private final long limit;
  private final long seed;

  /** Makes a pass that gives up holding once it has more than {@code limit} edges. */
  HoldEdges(Ranking ranking, float[] rates, long limit, long seed) {
    this.ranking = ranking;
    this.rates = rates;
    this.limit = limit;
    this.seed = seed;
  }

  /** Runs a pass that holds every distinct edge with the same probability. */
  public static HeldEdges uniformly(EdgeStream edges, Ranking ranking, double rate, long seed) {
    float[] rates = new float[ranking.vertices()];
    Arrays.fill(rates, (float) rate);
    return edges.run(new HoldEdges(ranking, rates, Long.MAX_VALUE, seed)).edges();
  }

  @Override
  public Holding start() {
    return new Holding(new OutDegrees(ranking));
  }

  @Override
  public void fold(Holding holding, EdgeBatch batch) {
    int[] ranks = ranking.index().find(batch);
    long[] block = new long[BLOCK];
    float[] blockRates = new float[BLOCK];
    // Each step is a short loop of its own, which compiles early and overlaps its cache misses.
    for (int from = 0; from < batch.size(); from += BLOCK) {
      int count = orient(ranks, from, Math.min(batch.size(), from + BLOCK), block);
      holding.out.addAll(ranking, block, count, seed);
      lookUpRates(block, count, blockRates);
      int held = toss(block, count, blockRates);
      if (holding.edges.size() <= limit) {
        holding.edges.addAll(block, held);
      }
    }
  }

  /** Packs the records as out-edges, and returns how many are not loops. */
  private static int orient(int[] ranks, int from, int to, long[] block) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int centre = Math.max(ranks[2 * i], ranks[2 * i + 1]);
      int neighbour = Math.min(ranks[2 * i], ranks[2 * i + 1]);
      block[count] = HeldEdges.pack(centre, neighbour);
      // A vertex is unknown only if the file has changed, which the stream reports at the end.
      count += ((neighbour - centre) & ~neighbour) >>> 31;
    }
    return count;
  }

  private void lookUpRates(long[] block, int count, float[] blockRates) {
    for (int i = 0; i < count; i++) {
      blockRates[i] = rates[HeldEdges.centreOf(block[i])];
    }
  }

  /** Moves the edges that win their coin to the front, and returns their number. */
  private int toss(long[] block, int count, float[] blockRates) {
    int held = 0;
    for (int i = 0; i < count; i++) {
      long edge = block[i];
      block[held] = edge;
      held += (int) (((Hashes.of(seed, edge) >>> 32) - (long) (blockRates[i] * 0x1p32f)) >>> 63);
    }
    return held;
  }

  @Override
  public Holding merge(Holding left, Holding right) {
    left.out.addAll(right.out);
    if (left.edges.size() <= limit) {
      left.edges.addAll(right.edges);
    }
    return left;
  }

  /** The pass's state. */
  public static final class Holding implements Serializable {
    private static final long serialVersionUID = 1;

    private final OutDegrees out;
    private final HeldEdges edges = new HeldEdges();

    private Holding(OutDegrees out) {
      this.out = out;
    }

    OutDegrees out() {
      return out;
    }

    /** Returns the edges held. They are incomplete if there are more than the limit. */
    HeldEdges edges() {
      edges.settle();
      return edges;
    }
  }
}
