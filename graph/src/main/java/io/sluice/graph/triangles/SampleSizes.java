package io.sluice.graph.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.SluiceException;
import io.sluice.core.hash.Hashes;
import io.sluice.core.pass.Usage;
import io.sluice.graph.internal.wedges.Tally;

/**
 * Finds the number of samples that a relative error needs. A pilot round shows the spread, and each
 * later round draws afresh, with as many samples as the last one's interval says will do.
 */
final class SampleSizes {
  /** One independent estimate. */
  @FunctionalInterface
  interface Round {
    TriangleCount run(int samples, long seed);
  }

  /** The most samples whose tables still fit in Java's arrays. */
  private static final int MOST_ASKED = 1 << 28;

  /** The most samples that are drawn unasked: under a gigabyte. */
  private static final int MOST_CHOSEN = 1 << 23;

  private static final int PILOT = 10_000;

  /** Aiming past the target makes the next round the last, nearly whatever it draws. */
  private static final double MARGIN = 1.5;

  private static final double MOST_GROWTH = 100;

  private SampleSizes() {}

  static void check(int samples, double delta) {
    checkArgument(samples > 0, "samples must be positive: %s", samples);
    checkArgument(delta > 0 && delta < 1, "delta must be between 0 and 1: %s", delta);
    if (samples > MOST_ASKED) {
      throw new SluiceException(
          "at most " + MOST_ASKED + " samples can be drawn; ask for fewer, or count exactly");
    }
  }

  static void check(double epsilon, double delta) {
    checkArgument(epsilon > 0 && epsilon < 1, "epsilon must be between 0 and 1: %s", epsilon);
    check(1, delta);
  }

  static TriangleCount toCount(Tally tally, double delta, int samples) {
    return TriangleCount.estimated(tally.value(), tally.low(delta), tally.high(delta), samples);
  }

  /** Runs rounds until the estimate is within {@code epsilon} of every count in its interval. */
  static TriangleCount growUntil(double epsilon, long seed, Usage usage, Round round) {
    int samples = PILOT;
    while (true) {
      TriangleCount count = round.run(samples, Hashes.of(seed, samples));
      double error = relativeError(count);
      if (error <= epsilon) {
        return count;
      }
      if (samples == MOST_CHOSEN) {
        usage.warn(
            "the triangles are too rare to reach the wanted error with "
                + samples
                + " samples, so the interval is wider; give more samples, or count exactly");
        return count;
      }
      double growth = Math.min(MOST_GROWTH, MARGIN * (error / epsilon) * (error / epsilon));
      samples = (int) Math.min(MOST_CHOSEN, samples * growth);
    }
  }

  private static double relativeError(TriangleCount count) {
    if (count.high() == count.low()) {
      return 0;
    }
    return count.low() == 0
        ? Double.POSITIVE_INFINITY
        : Math.max(count.estimate() / count.low() - 1, 1 - count.estimate() / count.high());
  }
}
