package io.sluice.graph.connectivity;

import io.sluice.graph.Edge;
import java.util.List;

/**
 * The connected components of the graph that is left when a stream ends.
 *
 * @param count the number of components, isolated vertices included
 * @param largest the number of vertices in the largest
 * @param vertices the vertices that the input declares or any record has, even if that record is a
 *     loop or its edge is deleted later
 * @param bipartite whether the graph, without its loops, has no cycle of odd length
 * @param labels the component of each vertex
 * @param forest the edges of a spanning forest, each with weight 1
 * @param sketched whether the stream had deletions to allow for, so that linear sketches were used
 */
public record Components(
    long count,
    long largest,
    long vertices,
    boolean bipartite,
    Labels labels,
    List<Edge> forest,
    boolean sketched) {}
