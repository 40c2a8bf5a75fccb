package io.sluice.graph;

import java.io.Serializable;

/**
 * Vertices with consecutive ids.
 *
 * @param first the first id
 * @param count how many there are
 */
public record VertexRange(long first, long count) implements Serializable {}
