package io.sluice.graph.dynamic;

import io.sluice.graph.Edge;
import java.util.List;

/**
 * A matching of the edges that are left when a stream ends.
 *
 * @param edges the matched edges, each with weight 1
 * @param complete whether it is known to be maximal; false only if the passes ran out
 * @param upperBound no matching has more edges; at most twice the size if complete
 */
public record MaximalMatching(List<Edge> edges, boolean complete, long upperBound) {}
