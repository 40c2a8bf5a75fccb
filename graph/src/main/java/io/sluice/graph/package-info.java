/** Streams of edges, and the table that holds per-vertex state. */
@NullMarked
package io.sluice.graph;

import org.jspecify.annotations.NullMarked;
