package io.sluice.graph.disjointness;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.PairedStatsAccumulator;
import io.sluice.core.hash.Hashes;
import io.sluice.graph.triangles.TriangleEstimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How often Bob is right on {@linkplain Instance#hard hard instances}, as the message grows.
 *
 * @param curves one for each size, in the order asked for
 */
public record Sweep(List<Curve> curves) {
  /** The success rate at which the lower bound is stated. Guessing reaches ½. */
  public static final double TARGET = 0.75;

  /** The samples to try, as shares of an instance's expected edges. */
  private static final double[] SHARES = {0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.55, 0.75, 1, 1.5};

  /**
   * The trials at one number of samples.
   *
   * @param samples what the detector was allowed
   * @param messageBits the mean size of Alice's message
   * @param success the share of trials in which Bob was right
   * @param memoryBytes the largest size of the detector's state on the heap
   */
  public record Point(int samples, double messageBits, double success, long memoryBytes) {}

  /**
   * The trials at one size.
   *
   * @param size n, the number of rows
   * @param points by rising samples, up to the first at which Bob was always right
   */
  public record Curve(int size, List<Point> points) {
    /** Returns the bits at which success first reaches {@link #TARGET}, by interpolation. */
    public OptionalDouble bitsNeeded() {
      for (int i = 0; i < points.size(); i++) {
        Point above = points.get(i);
        if (above.success() >= TARGET) {
          Point below = points.get(Math.max(0, i - 1));
          double part =
              i == 0 ? 0 : (TARGET - below.success()) / (above.success() - below.success());
          return OptionalDouble.of(
              below.messageBits() + part * (above.messageBits() - below.messageBits()));
        }
      }
      return OptionalDouble.empty();
    }
  }

  /** Runs the protocol on {@code trials} instances of each size, every other one intersecting. */
  public static Sweep run(TriangleEstimator detector, List<Integer> sizes, int trials, long seed) {
    checkArgument(trials > 0, "trials must be positive: %s", trials);
    return new Sweep(
        sizes.stream().map(size -> curve(detector, size, trials, Hashes.of(seed, size))).toList());
  }

  private static Curve curve(TriangleEstimator detector, int size, int trials, long seed) {
    double edges = 2.0 * size * size / 3 + size;
    int[] budgets =
        Arrays.stream(SHARES)
            .mapToInt(share -> (int) Math.max(3, Math.round(share * edges)))
            .distinct()
            .toArray();
    List<Point> points = new ArrayList<>();
    for (int samples : budgets) {
      Point point = point(detector, size, samples, trials, seed);
      points.add(point);
      if (point.success() == 1) {
        break;
      }
    }
    return new Curve(size, List.copyOf(points));
  }

  /** Every point of a curve sees the same instances, so that chance does not bend the curve. */
  private static Point point(
      TriangleEstimator detector, int size, int samples, int trials, long seed) {
    double bits = 0;
    double right = 0;
    long memoryBytes = 0;
    for (int trial = 0; trial < trials; trial++) {
      boolean intersect = trial % 2 == 0;
      Protocol.Answer answer =
          Protocol.of(detector, samples, Hashes.of(seed, trial, 0))
              .run(Instance.hard(size, intersect, Hashes.of(seed, trial, 1)));
      bits += (double) answer.messageBits();
      right += answer.intersect() == intersect ? 1 : 0;
      memoryBytes = Math.max(memoryBytes, answer.memoryBytes());
    }
    return new Point(samples, bits / trials, right / trials, memoryBytes);
  }

  /** Returns the x for which n^x fits the bits needed best, if two sizes reached the target. */
  public OptionalDouble exponent() {
    PairedStatsAccumulator logs = new PairedStatsAccumulator();
    for (Curve curve : curves) {
      curve.bitsNeeded().ifPresent(bits -> logs.add(Math.log(curve.size()), Math.log(bits)));
    }
    return logs.count() > 1 && logs.xStats().populationVariance() > 0
        ? OptionalDouble.of(logs.leastSquaresFit().slope())
        : OptionalDouble.empty();
  }
}
