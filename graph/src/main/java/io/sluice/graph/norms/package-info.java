/** Norms of a graph's adjacency matrix. */
@NullMarked
package io.sluice.graph.norms;

import org.jspecify.annotations.NullMarked;
