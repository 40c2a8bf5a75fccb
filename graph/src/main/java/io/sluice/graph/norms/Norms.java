package io.sluice.graph.norms;

import com.google.common.base.MoreObjects;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Norms of a graph's adjacency matrix. */
public final class Norms {
  private final double frobenius;
  private final double frobeniusLow;
  private final double frobeniusHigh;
  private final double spectral;
  private final double spectralHigh;
  private final boolean exact;

  Norms(
      double frobenius,
      double frobeniusLow,
      double frobeniusHigh,
      double spectral,
      double spectralHigh,
      boolean exact) {
    this.frobenius = frobenius;
    this.frobeniusLow = frobeniusLow;
    this.frobeniusHigh = frobeniusHigh;
    this.spectral = spectral;
    this.spectralHigh = spectralHigh;
    this.exact = exact;
  }

  /** Returns the Frobenius norm: the root of the sum of the squared entries. */
  public double frobenius() {
    return frobenius;
  }

  /** Returns the lower end of the Frobenius norm's 95% interval. */
  public double frobeniusLow() {
    return frobeniusLow;
  }

  /** Returns the upper end of that interval. */
  public double frobeniusHigh() {
    return frobeniusHigh;
  }

  /**
   * Returns the spectral norm: the largest absolute value of an eigenvalue; if not exact, it tends
   * to be low.
   */
  public double spectral() {
    return spectral;
  }

  /** Returns an upper bound on the spectral norm. */
  public double spectralHigh() {
    return spectralHigh;
  }

  /**
   * Returns whether every edge was held and the iteration converged, so that both norms are right
   * to at least six digits.
   */
  public boolean exact() {
    return exact;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Norms that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(frobenius, frobeniusLow, frobeniusHigh, spectral, spectralHigh, exact);
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .add("frobenius", frobenius)
        .add("frobeniusLow", frobeniusLow)
        .add("frobeniusHigh", frobeniusHigh)
        .add("spectral", spectral)
        .add("spectralHigh", spectralHigh)
        .add("exact", exact)
        .toString();
  }
}
