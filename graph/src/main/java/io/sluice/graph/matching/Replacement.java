package io.sluice.graph.matching;

import io.sluice.graph.Edge;

/**
 * A node of a replacement tree, in a list where each edge comes before those that it replaced.
 *
 * @param edge an edge that was matched at some time
 * @param depth 0 if it still is; otherwise one more than the depth of the edge that replaced it,
 *     which is the nearest earlier one of that depth
 */
public record Replacement(Edge edge, int depth) {}
