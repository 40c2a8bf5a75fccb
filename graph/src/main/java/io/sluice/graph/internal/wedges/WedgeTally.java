package io.sluice.graph.internal.wedges;

import java.util.function.IntPredicate;

/**
 * Turns tested wedges into an estimate and its variance.
 *
 * <p>The Horvitz–Thompson sum Y of 1 / chance over the closed wedges is unbiased, but it rises and
 * falls with the number of wedges that happened to be drawn. The same sum X over all tested wedges,
 * each counted once for every pair of its records, has a known mean, since out-records are counted
 * exactly. So the estimate is Y − b·(X − mean). The centres are split in two halves, and each takes
 * its slope b from the other, which keeps the estimate unbiased. Where repeats are uneven, X says
 * little about Y and has a heavy tail, so the slope is 0.
 */
final class WedgeTally {
  /** The greatest relative variance of the edges' record counts at which X is used. */
  private static final double MOST_UNEVENNESS = 0.25;

  private final HeldEdges held;
  private final HoldingPlan plan;
  private final Wedges wedges;
  private final IntPredicate closed;
  private final double repeats;
  private final Half[] halves = {new Half(), new Half()};
  private double weights;
  private double squaredWeights;

  WedgeTally(
      Ranking ranking,
      OutDegrees out,
      HeldEdges held,
      HoldingPlan plan,
      Wedges wedges,
      IntPredicate closed) {
    this.held = held;
    this.plan = plan;
    this.wedges = wedges;
    this.closed = closed;
    this.repeats = ranking.repeats();
    for (int centre = 0; centre < ranking.vertices(); centre++) {
      if (plan.centreRate(centre) > 0) {
        halves[centre & 1].x -= out.records(centre) * (out.records(centre) - repeats) / 2;
      }
    }
    for (int from = 0, to, wedge = 0; from < held.size(); from = to) {
      to = held.endOfCentre(from);
      wedge = addCentre(from, to, wedge);
    }
  }

  /** Returns the estimate, with {@code fallbackWeight} for a hit if no wedge was tested. */
  Tally tally(double fallbackWeight) {
    double weight = weights > 0 ? squaredWeights / weights - 1 : fallbackWeight;
    double value = 0;
    double variance = 0;
    for (int i = 0; i < 2; i++) {
      Half half = halves[i];
      double slope = halves[1 - i].slope(1 / (repeats * repeats));
      value += half.y - slope * half.x;
      // Where nearly every wedge is closed, the variance lies in open ones that may all have been
      // missed, so it allows for one in each half.
      variance += slope * repeats * repeats * weight * weight;
      variance += half.yy - 2 * slope * half.xy + slope * slope * half.xx;
    }
    return new Tally(Math.max(0, value), Math.max(0, variance), weight);
  }

  /**
   * Adds a centre's terms, and returns the next centre's first wedge. Two terms vary together
   * because they share the centre's coin, an edge's coin too, or all their coins.
   */
  private int addCentre(int from, int to, int firstWedge) {
    int centre = held.centre(from);
    Half half = halves[centre & 1];
    double q = plan.centreRate(centre);
    double p = plan.edgeRate(centre);
    double weight = 1 / wedges.chance(centre);
    double[] edgeX = new double[to - from];
    double[] edgeY = new double[to - from];
    double centreX = 0;
    double centreY = 0;
    for (int edge = from; edge < to; edge++) {
      // Pairs of records of one edge are in the known mean, but are no wedge.
      edgeX[edge - from] = held.copies(edge) * (held.copies(edge) - repeats) / (2 * q * p);
      centreX += edgeX[edge - from];
      half.addCopies(held.copies(edge));
    }
    int wedge = firstWedge;
    for (; wedge < wedges.size() && wedges.first(wedge) < to; wedge++) {
      int a = wedges.first(wedge);
      int b = wedges.second(wedge);
      double x = weight * held.copies(a) * held.copies(b);
      double y = closed.test(wedge) ? weight : 0;
      centreX += x;
      centreY += y;
      edgeX[a - from] += x;
      edgeX[b - from] += x;
      edgeY[a - from] += y;
      edgeY[b - from] += y;
      half.addProducts(q * (2 * p - 1) - 1 / weight, x, y);
      weights += weight;
      squaredWeights += weight * weight;
    }
    for (int i = 0; i < edgeX.length; i++) {
      half.addProducts(q * (1 - p), edgeX[i], edgeY[i]);
    }
    half.addProducts(1 - q, centreX, centreY);
    half.x += centreX;
    half.y += centreY;
    return wedge;
  }

  /** The sums X − mean and Y over half the centres, and their estimated covariances. */
  private static final class Half {
    double x;
    double y;
    double xx;
    double xy;
    double yy;
    double edges;
    double copies;
    double squaredCopies;

    void addCopies(double count) {
      edges++;
      copies += count;
      squaredCopies += count * count;
    }

    void addProducts(double factor, double termX, double termY) {
      xx += factor * termX * termX;
      xy += factor * termX * termY;
      yy += factor * termY * termY;
    }

    double slope(double most) {
      boolean even = squaredCopies * edges <= (1 + MOST_UNEVENNESS) * copies * copies;
      return even && xx > 0 ? Math.max(0, Math.min(most, xy / xx)) : 0;
    }
  }
}
