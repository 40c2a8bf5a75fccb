package io.sluice.graph.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.hash.Hashes;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.VertexIndex;
import io.sluice.graph.internal.wedges.Tally;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Estimates triangles in one pass over edges in any order, with deletions or a sliding window, and
 * for each vertex on request. It keeps a uniform sample of the distinct edges. An arriving edge
 * counts each sampled wedge that it closes, weighted by the inverse of the chance that the wedge is
 * sampled, as in TRIÈST-impr (De Stefani et al., KDD 2016) and ThinkD (Shin et al., PKDD 2018).
 *
 * <p>Unlike those it is unbiased whatever the repeats. As in Jha, Pinar and Seshadhri's estimator
 * for multigraphs (2015), a triangle belongs to the edge whose latest copy came last. The edges
 * that closed a wedge are remembered, so that a repeat first takes back the triangles that it is
 * in.
 *
 * <p>An edge inserted twice stays until it is deleted twice. Outside the sample that cannot always
 * be known, so a stream with both repeats and deletions may be undercounted; the counter then
 * warns, and raises the upper end of its interval.
 *
 * <p>It holds at most {@code samples} sampled edges and as many closing edges, and is exact for as
 * long as the distinct edges fit in the sample.
 */
public final class TriangleReservoir implements TriangleCounter {
  private static final long serialVersionUID = 1;

  /** Chooses a reservoir's optional features. */
  public static final class Builder {
    private final int samples;
    private final long seed;
    private long window;
    private boolean local;

    private Builder(int samples, long seed) {
      checkArgument(samples > 0, "samples must be positive: %s", samples);
      // A wedge takes two edges.
      this.samples = Math.max(2, samples);
      this.seed = seed;
    }

    /** Counts only the graph of the last {@code records} records, which must not be deletions. */
    public Builder window(long records) {
      checkArgument(records > 0, "the window must be positive: %s", records);
      window = records;
      return this;
    }

    /** Also keeps a count for each vertex, in O(n) more space. */
    public Builder local() {
      local = true;
      return this;
    }

    /** Returns a reservoir that has seen no record. */
    public TriangleReservoir build() {
      return new TriangleReservoir(this);
    }
  }

  private final int samples;

  /** The number of records in the window, or 0 for the whole stream. */
  private final long window;

  private final EdgeSample sample;
  private final ClosingEdges closers;
  private final SampledTriangles triangles;
  private final IntArrayList legs = new IntArrayList();
  private long time;
  private long deletions;
  private boolean repeats;
  private int admittedSinceReview;

  /** The weight taken back by deletions that may not have removed an edge's last copy. */
  private double doubtful;

  private TriangleReservoir(Builder builder) {
    samples = builder.samples;
    window = builder.window;
    sample = new EdgeSample(samples, window > 0, Hashes.of(builder.seed, 1));
    closers = new ClosingEdges(samples, Hashes.of(builder.seed, 2));
    triangles =
        new SampledTriangles(
            sample, closers, builder.local ? new VertexTally(new VertexIndex()) : null);
  }

  /** Starts to describe a reservoir of this many edges. */
  public static Builder builder(int samples, long seed) {
    return new Builder(samples, seed);
  }

  @Override
  public void add(long source, long target) {
    time++;
    expire();
    triangles.meet(source, target);
    if (source == target) {
      return;
    }
    EdgeTable edges = sample.edges();
    long key = edges.key(source, target);
    int slot = edges.find(key);
    if (slot >= 0) {
      repeats = true;
      triangles.retractLeg(slot);
    }
    closeWedges(source, target, slot);
    if (slot < 0) {
      slot = admit(source, target, key);
    }
    if (slot >= 0) {
      edges.addCopies(slot, 1);
      edges.setTime(slot, time);
    }
    if (closers.isOverfull() || (closers.share() < 1 && admittedSinceReview > samples / 4)) {
      admittedSinceReview = 0;
      closers.review(closer -> triangles.hasAny(closer, legs));
    }
  }

  /** Counts the wedges that an arriving edge closes, in place of those that it closed before. */
  private void closeWedges(long source, long target, int sampled) {
    sample.graph().findWedges(source, target, legs);
    if (legs.isEmpty()) {
      return;
    }
    EdgeTable closing = closers.edges();
    long key = closing.key(source, target);
    if (!closers.admits(key)) {
      return;
    }
    int closer = closing.find(key);
    if (closer >= 0) {
      repeats = true;
      triangles.recordClosed(closer, legs, -1);
    } else {
      closer = closers.insert(source, target);
      closing.addCopies(closer, sampled < 0 ? 0 : sample.edges().copies(sampled));
      triangles.tally().resetCloser(closer);
    }
    closing.addCopies(closer, 1);
    closers.arrive(closer, time);
    triangles.recordClosed(closer, legs, 1);
  }

  private int admit(long source, long target, long key) {
    int slot = sample.offer(source, target, key);
    if (slot >= 0) {
      triangles.tally().resetLeg(slot);
      admittedSinceReview = Math.min(samples, admittedSinceReview) + 1;
    }
    return slot;
  }

  /** A triangle leaves the window with its oldest edge, which is always a leg. */
  private void expire() {
    if (window == 0 || time <= window) {
      return;
    }
    sample.noteShrinking();
    EdgeTable edges = sample.edges();
    if (edges.size() > 0 && edges.time(edges.oldest()) <= time - window) {
      int oldest = edges.oldest();
      triangles.retractLeg(oldest);
      int closer = closers.edges().find(edges.source(oldest), edges.target(oldest));
      if (closer >= 0) {
        closers.remove(closer);
      }
      sample.remove(oldest);
    }
  }

  @Override
  public boolean acceptsDeletions() {
    return window == 0;
  }

  /**
   * {@inheritDoc}
   *
   * @throws io.sluice.core.SluiceException if the sample shows that the edge is not in the graph
   */
  @Override
  public void delete(long source, long target) {
    if (!acceptsDeletions()) {
      throw new DeletionException("a sliding window does not take deletions");
    }
    time++;
    triangles.meet(source, target);
    if (source == target) {
      return;
    }
    EdgeTable edges = sample.edges();
    long key = edges.key(source, target);
    int slot = edges.find(key);
    if (slot < 0 && sample.covers(key)) {
      throw new AbsentEdgeException(source, target);
    }
    deletions++;
    sample.noteShrinking();
    int closer = closers.edges().find(source, target);
    boolean goneAsCloser = closer >= 0 && closers.edges().addCopies(closer, -1) <= 0;
    // The sample has seen every copy of its edges, and the closing edges only some.
    boolean gone = slot >= 0 ? edges.addCopies(slot, -1) == 0 : closer < 0 || goneAsCloser;
    if (!gone) {
      return;
    }
    if (closer >= 0) {
      sample.graph().findWedges(source, target, legs);
      double change = triangles.recordClosed(closer, legs, -1);
      doubtful -= slot < 0 ? change : 0;
      closers.remove(closer);
    }
    if (slot >= 0) {
      triangles.retractLeg(slot);
      sample.remove(slot);
    }
  }

  @Override
  public TriangleCount count(double delta) {
    return toCount(best().tally(), delta);
  }

  /**
   * Returns the count of each vertex so far, and the total with an interval for this {@code delta}.
   *
   * @throws IllegalStateException unless the reservoir was built with {@link Builder#local}
   */
  public LocalCounts localCounts(double delta) {
    SampledTriangles best = best();
    return best.toLocalCounts(toCount(best.tally(), delta));
  }

  @Override
  public List<String> warnings() {
    return mayUndercount()
        ? List.of(
            "the input has both repeated edges and deletions, and a deletion outside the sample may"
                + " be taken for an edge's last copy, so the estimate may be low; raise the samples"
                + " above the number of edges, or count exactly")
        : List.of();
  }

  private boolean mayUndercount() {
    return repeats && deletions > 0 && !sample.isComplete();
  }

  /**
   * The running sum gains from the higher rates of the past, but keeps the errors made on triangles
   * that have since gone. Once many have, the triangles held now give the better estimate.
   */
  private SampledTriangles best() {
    boolean churned = window > 0 ? time > window : 4 * deletions > time;
    return churned && !isExact() ? triangles.recount(legs) : triangles;
  }

  private boolean isExact() {
    return sample.isComplete() && closers.isComplete();
  }

  private TriangleCount toCount(TriangleTally tally, double delta) {
    SampleSizes.check(1, delta);
    double paths = (double) sample.graph().paths() / sample.pairRate();
    if (isExact()) {
      return TriangleCount.exactly(Math.round(tally.sum()), samples).withPaths(paths);
    }
    double weight = 1 / (sample.pairRate() * closers.share());
    TriangleCount count =
        SampleSizes.toCount(
            new Tally(Math.max(0, tally.sum()), tally.variance(), weight), delta, samples);
    if (mayUndercount()) {
      count = count.allowingFor(doubtful);
    }
    return paths > 0 ? count.withPaths(paths) : count;
  }
}
