package io.sluice.graph.norms;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Power iteration that takes the best combination of all its iterates (Lanczos, 1950). A step is
 * one product, as in the plain method, but it takes about the square root as many steps, and a
 * bipartite graph does not make it oscillate.
 */
final class Lanczos {
  private static final double TOLERANCE = 1e-6;

  private final Tridiagonal projection = new Tridiagonal();
  private final boolean bothEnds;
  private double[] current;
  private double[] previous;
  private double link;
  private double eigenvalue;
  private double residual = Double.POSITIVE_INFINITY;

  /**
   * Starts from a vector other than zero.
   *
   * @param bothEnds whether the most negative eigenvalue may be the largest in size
   */
  Lanczos(double[] start, boolean bothEnds) {
    this.bothEnds = bothEnds;
    this.current = scaled(start, Math.sqrt(dot(start, start)));
    this.previous = new double[start.length];
  }

  /** Returns the estimate of the spectral norm, which never exceeds it. */
  double norm() {
    return Math.abs(eigenvalue);
  }

  /** Returns how far the ends of the spectrum may still be from {@link #norm}, once converged. */
  double residual() {
    return residual;
  }

  boolean converged() {
    return residual <= TOLERANCE * norm();
  }

  /** Steps until it converges, or has made this many products. */
  void run(UnaryOperator<double[]> matrix, int steps) {
    for (int step = 0; step < steps && !converged(); step++) {
      step(matrix.apply(current));
    }
  }

  /** Returns the estimate's unit eigenvector, given every vector that was multiplied. */
  double[] eigenvector(List<double[]> iterates) {
    double[] shares = projection.eigenvector(eigenvalue);
    double[] sum = new double[current.length];
    for (int step = 0; step < shares.length; step++) {
      double[] iterate = iterates.get(step);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += shares[step] * iterate[i];
      }
    }
    return scaled(sum, Math.sqrt(dot(sum, sum)));
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private void step(double[] product) {
    double along = dot(product, current);
    for (int i = 0; i < product.length; i++) {
      product[i] -= along * current[i] + link * previous[i];
    }
    link = Math.sqrt(dot(product, product));
    projection.append(along, link);
    previous = current;
    current = scaled(product, link);

    double top = projection.extreme(1);
    double bottom = bothEnds ? projection.extreme(-1) : top;
    eigenvalue = Math.abs(top) >= Math.abs(bottom) ? top : bottom;
    residual = Math.max(residualOf(top), residualOf(bottom));
  }

  private double residualOf(double extreme) {
    double[] shares = projection.eigenvector(extreme);
    return link * Math.abs(shares[shares.length - 1]);
  }

  private static double[] scaled(double[] vector, double length) {
    return Arrays.stream(vector).map(entry -> entry / length).toArray();
  }
}
