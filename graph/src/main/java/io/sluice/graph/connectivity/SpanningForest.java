package io.sluice.graph.connectivity;

import io.sluice.graph.Edge;
import java.util.List;

/**
 * A spanning forest of least weight.
 *
 * @param edges its edges, lightest first
 * @param weight the sum of their weights
 * @param sketched whether the stream had deletions to allow for, so that linear sketches were used
 */
public record SpanningForest(List<Edge> edges, double weight, boolean sketched) {}
