package io.sluice.graph.norms;

/**
 * Norms of a graph's adjacency matrix.
 *
 * @param frobenius the root of the sum of the squared entries
 * @param frobeniusLow the lower end of its 95% interval
 * @param frobeniusHigh the upper end
 * @param spectral the largest absolute value of an eigenvalue; if not exact, it tends to be low
 * @param spectralHigh an upper bound on that
 * @param exact whether every edge was held and the iteration converged, so that both norms are
 *     right to at least six digits
 */
public record Norms(
    double frobenius,
    double frobeniusLow,
    double frobeniusHigh,
    double spectral,
    double spectralHigh,
    boolean exact) {}
