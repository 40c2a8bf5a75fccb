/** Spanners, distances from a vertex and the diameter. */
@NullMarked
package io.sluice.graph.distances;

import org.jspecify.annotations.NullMarked;
