package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The wedges to test: pairs of held edges at one centre, each drawn independently. A pair's chance
 * undoes the chance that it was held, so that every wedge of the graph is about equally likely.
 */
final class Wedges {
  private final HeldEdges held;
  private final HoldingPlan plan;
  private final IntArrayList edges;

  /** The overall chance that a wedge is tested, where its chance of being held is no less. */
  private final double rate;

  /** Draws {@code samples} wedges on average, or all that there are. */
  Wedges(HeldEdges held, HoldingPlan plan, int samples, long seed) {
    this.held = held;
    this.plan = plan;
    this.rate = rateFor(samples);
    this.edges = new IntArrayList(2 * (samples + 4 * (int) Math.sqrt(samples)));
    for (int from = 0, to; from < held.size(); from = to) {
      to = held.endOfCentre(from);
      draw(from, to, Hashes.of(seed, held.centre(from)));
    }
  }

  int size() {
    return edges.size() / 2;
  }

  /** Returns the place among the held edges of a wedge's first edge. Wedges come by centre. */
  int first(int wedge) {
    return edges.getInt(2 * wedge);
  }

  int second(int wedge) {
    return edges.getInt(2 * wedge + 1);
  }

  /** Returns the probability that a wedge at this centre is tested. */
  double chance(int centre) {
    return Math.min(rate, heldChance(centre));
  }

  private double heldChance(int centre) {
    double edgeRate = plan.edgeRate(centre);
    return plan.centreRate(centre) * edgeRate * edgeRate;
  }

  /** Walks the centre's pairs (a, b), a < b, in geometric skips. */
  private void draw(int from, int to, long seed) {
    int centre = held.centre(from);
    double logMiss = StrictMath.log1p(-chance(centre) / heldChance(centre));
    long a = -1;
    int b = 1;
    for (int step = 0; ; step++) {
      a +=
          1
              + (long)
                  Math.min(1e18, StrictMath.log(1 - Hashes.unit(Hashes.of(seed, step))) / logMiss);
      while (a >= b && from + b < to) {
        a -= b++;
      }
      if (from + b >= to) {
        return;
      }
      edges.add(from + (int) a);
      edges.add(from + b);
    }
  }

  /** Solves for the rate: centres that would need more than all their pairs give just those. */
  private double rateFor(int samples) {
    double[] pairs = new double[16];
    double[] chances = new double[16];
    int centres = 0;
    for (int from = 0, to; from < held.size(); from = to) {
      to = held.endOfCentre(from);
      if (centres == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * centres);
        chances = Arrays.copyOf(chances, 2 * centres);
      }
      pairs[centres] = (to - from) * (to - from - 1.0) / 2;
      chances[centres++] = heldChance(held.centre(from));
    }
    double solved = 0;
    while (true) {
      double left = samples;
      double open = 0;
      for (int i = 0; i < centres; i++) {
        if (chances[i] <= solved) {
          left -= pairs[i];
        } else {
          open += pairs[i] / chances[i];
        }
      }
      if (open == 0) {
        return 1;
      }
      if (left / open <= solved * 1.001) {
        return solved;
      }
      solved = left / open;
    }
  }
}
