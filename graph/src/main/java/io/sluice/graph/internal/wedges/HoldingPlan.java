package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;

/**
 * Shares a budget of edges among centres, in proportion to the wedges that each is forecast to
 * have. A centre whose share is too small to make wedges from gets a useful one with some
 * probability instead. A poor forecast costs variance and never bias: every wedge keeps a known,
 * positive chance.
 */
final class HoldingPlan {
  /** The fewest edges worth holding at a centre. */
  private static final double LEAST_SHARE = 5;

  private final float[] forecast;
  private final double edgesPerWedge;

  /** Plans from each centre's forecast number of distinct out-edges. */
  HoldingPlan(float[] forecast, double budget) {
    this.forecast = forecast;
    this.edgesPerWedge = budget / Math.max(1, totalWedges(forecast));
  }

  /** Forecasts out-degrees as if edges joined their ends at random. */
  static float[] forecast(Ranking ranking) {
    float[] forecast = new float[ranking.vertices()];
    double ends = 2 * ranking.edges();
    double repeats = ranking.repeats();
    double endsAbove = 0;
    for (int rank = 0; rank < forecast.length; rank++) {
      double degree = ranking.degree(rank) / repeats;
      forecast[rank] =
          (float) Math.min(ranking.outBound(rank), Math.max(2, degree * endsAbove / ends));
      endsAbove += degree;
    }
    return forecast;
  }

  /** Returns the probability that a centre is chosen. */
  double centreRate(int centre) {
    double degree = forecast[centre];
    return degree < 2 ? 0 : Math.min(1, share(degree) / Math.min(degree, LEAST_SHARE));
  }

  /** Returns the probability that an out-edge of a chosen centre is held. */
  float edgeRate(int centre) {
    double degree = forecast[centre];
    return (float) Math.min(1, Math.max(share(degree), LEAST_SHARE) / degree);
  }

  /** Chooses the centres, and returns the edge rate of each: 0 for one not chosen. */
  float[] choose(long seed) {
    float[] rates = new float[forecast.length];
    for (int centre = 0; centre < rates.length; centre++) {
      if (Hashes.unit(Hashes.of(seed, centre)) < centreRate(centre)) {
        rates[centre] = edgeRate(centre);
      }
    }
    return rates;
  }

  /**
   * Returns the factor by which this plan's variance exceeds that of a plan made from the truth.
   */
  double waste(float[] truth) {
    double sum = 0;
    for (int centre = 0; centre < truth.length; centre++) {
      if (truth[centre] >= 2) {
        sum += wedges(truth[centre]) * wedges(truth[centre]) / wedges(forecast[centre]);
      }
    }
    double total = Math.max(1, totalWedges(truth));
    return sum * totalWedges(forecast) / (total * total);
  }

  private double share(double degree) {
    return edgesPerWedge * wedges(degree);
  }

  static double totalWedges(float[] degrees) {
    double total = 0;
    for (float degree : degrees) {
      total += wedges(degree);
    }
    return total;
  }

  private static double wedges(double degree) {
    return degree < 2 ? 0 : degree * (degree - 1) / 2;
  }
}
