package io.sluice.graph.norms;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.SluiceException;
import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Frobenius and spectral norms of the simple undirected graph that a stream leaves. The matrix
 * is symmetric with a zero diagonal, and an edge's entry is the weight of its last insertion.
 * Repeats and reversed repeats are one edge, which is live while it has been inserted more often
 * than deleted.
 *
 * <p>One pass samples distinct edges by hash, and gives the Frobenius norm. If they all fit, both
 * norms are exact and no other pass is made. Otherwise the spectral norm takes a pass for each step
 * of Lanczos's form of power iteration, in O(n) more words, and a warning says which case holds:
 *
 * <ul>
 *   <li>Every sampled edge is listed equally often, as in a clean file or one with both directions.
 *       The norms are those of the records' sum, divided by that number.
 *   <li>The repeats are uneven. The Frobenius norm is estimated from the sample, and so is the
 *       simple graph's Rayleigh quotient at the sum's leading eigenvector, which errs low. This
 *       keeps a vector for each pass.
 * </ul>
 *
 * <p>Space is O(n + samples). The iteration is from Lanczos, "An iteration method for the solution
 * of the eigenvalue problem of linear differential and integral operators", 1950.
 */
public final class MatrixNorms {
  /** A number of edges to hold that suits most heaps: up to about 150 MB. */
  public static final int DEFAULT_SAMPLES = 2_000_000;

  private static final int STEPS_IN_MEMORY = 1000;
  private static final double EXTREME_WEIGHT = 1e100;
  private static final double NORMAL_QUANTILE_95 = 1.96;

  private final EdgeStream edges;
  private final EdgeSample sample;
  private final SparseMatrix sampled;
  private final Lanczos lanczos;

  private MatrixNorms(EdgeStream edges, EdgeSample sample, long seed) {
    this.edges = edges;
    this.sample = sample;
    this.sampled = sample.toMatrix();
    // With no negative entry the leading eigenvector has none either, so all ones cannot miss it.
    double[] start = new double[sample.index.size()];
    Arrays.setAll(start, u -> sample.negative ? Hashes.unit(Hashes.of(seed, u, u)) - 0.5 : 1);
    this.lanczos = new Lanczos(start, sample.negative);
    edges.usage().hold(this);
  }

  /**
   * Finds both norms.
   *
   * @param samples the most distinct edges to hold
   * @param passes the most passes to make
   * @throws SluiceException if a sampled edge is deleted when it is not there, or the largest
   *     weight is outside 1e-100 to 1e100
   */
  public static Norms of(EdgeStream edges, int samples, int passes, long seed) {
    checkArgument(samples > 0, "samples must be positive: %s", samples);
    checkArgument(passes > 0, "passes must be positive: %s", passes);
    EdgeSample.Take take = new EdgeSample.Take(samples, seed);
    EdgeSample sample = passes == 1 ? edges.runLast(take) : edges.run(take);
    if (sample.records == 0 || sample.heaviest == 0) {
      return new Norms(0, 0, 0, 0, 0, true);
    }
    if (sample.heaviest > EXTREME_WEIGHT || sample.heaviest < 1 / EXTREME_WEIGHT) {
      throw new SluiceException(
          "the largest weight, "
              + sample.heaviest
              + ", is too extreme to square; scale the weights");
    }
    if (sample.conflicts) {
      edges.usage().warn("some edges are listed with different weights, and the last one counts");
    }
    MatrixNorms norms = new MatrixNorms(edges, sample, seed);
    if (sample.rate == 1) {
      return norms.inMemory();
    }
    int copies = norms.evenCopies();
    return copies > 0 ? norms.fromSum(copies, passes - 1) : norms.fromSample(passes - 1);
  }

  private Norms inMemory() {
    double frobenius = Math.sqrt(2 * sampled.sumOfPowers(2, 1));
    lanczos.run(sampled::times, STEPS_IN_MEMORY);
    warnUnlessConverged(STEPS_IN_MEMORY + " steps");
    double high = Math.min(frobenius, upperBound());
    return new Norms(
        frobenius, frobenius, frobenius, Math.min(high, lanczos.norm()), high, lanczos.converged());
  }

  /** Returns how often every edge seems to be listed, or 0 if the records' sum will not serve. */
  private int evenCopies() {
    if (sample.conflicts || sample.records < 0 || !deletionsCancel()) {
      return 0;
    }
    int copies = sample.repeats ? sample.commonCopies() : 1;
    // A few edges with very many repeats can escape the sample, but not the count of records.
    double expected = sample.rate * (double) sample.records / copies;
    return copies > 0 && Math.abs(sample.size() - expected) <= 5 * Math.sqrt(expected) ? copies : 0;
  }

  /** A deletion does not say what weight it takes away. */
  private boolean deletionsCancel() {
    return !(sample.weighted && sample.deletions);
  }

  private Norms fromSum(int copies, int passes) {
    warnOfSample(
        "the norms assume that every edge is listed "
            + (copies == 1 ? "once" : copies + " times")
            + ", as all the sampled ones are");
    double frobenius = Math.sqrt(2 * sample.squares / copies);
    lanczos.run(this::multiply, passes);
    warnUnlessConverged("the passes allowed");
    double high = Math.min(frobenius, upperBound() / copies);
    return new Norms(
        frobenius, frobenius, frobenius, Math.min(high, lanczos.norm() / copies), high, false);
  }

  private Norms fromSample(int passes) {
    warnOfSample(
        "its records do not simply add up to its edges, so both norms are estimates, and the"
            + " spectral one tends to be low");
    // Sums are in units of the heaviest weight. One unseen edge of that weight is added to the
    // variance, so that a sample with few edges, or none, still gives an honest interval.
    double unit = sample.heaviest;
    double squares = sampled.sumOfPowers(2, unit);
    double spread = NORMAL_QUANTILE_95 * Math.sqrt(sampled.sumOfPowers(4, unit) + 1);
    double perSquare = 2 * unit * unit / sample.rate;
    double frobeniusHigh = Math.sqrt(perSquare * (squares + spread + 1));

    List<double[]> iterates = new ArrayList<>();
    lanczos.run(
        vector -> {
          iterates.add(vector);
          return multiply(vector);
        },
        passes);
    edges.usage().hold(this, iterates);
    warnUnlessConverged("the passes allowed");
    double quotient = 0;
    if (!iterates.isEmpty()) {
      double[] leading = lanczos.eigenvector(iterates);
      quotient = Math.abs(Lanczos.dot(leading, sampled.times(leading))) / sample.rate;
    }
    // Repeats and deleted edges only add to a matrix with no negative entry, and so to its norm.
    double high = sample.negative ? sample.largestRowSum() : upperBound();
    return new Norms(
        Math.sqrt(perSquare * squares),
        Math.sqrt(perSquare * Math.max(0, squares - spread)),
        frobeniusHigh,
        Math.min(high, quotient),
        high,
        false);
  }

  private double[] multiply(double[] vector) {
    ProductPass pass =
        new ProductPass(sample.index, vector, sample.largestRowSum(), deletionsCancel());
    return pass.toVector(edges.run(pass));
  }

  private double upperBound() {
    return lanczos.converged() ? lanczos.norm() + lanczos.residual() : sample.largestRowSum();
  }

  private void warnOfSample(String consequence) {
    edges
        .usage()
        .warn(
            "the graph is too large to hold, and "
                + consequence
                + "; more samples, enough for every edge, would make them exact");
  }

  private void warnUnlessConverged(String effort) {
    if (!lanczos.converged()) {
      edges.usage().warn("the spectral norm did not settle within " + effort + ", and may be low");
    }
  }
}
