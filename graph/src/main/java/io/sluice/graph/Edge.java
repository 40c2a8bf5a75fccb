package io.sluice.graph;

/**
 * An undirected edge in a result. {@link EdgeStream#names} gives the input's names for its ends.
 *
 * @param source one end
 * @param target the other end
 * @param weight its weight, which is 1 where weights play no part
 */
public record Edge(long source, long target, double weight) {}
