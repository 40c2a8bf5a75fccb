/** The size of a graph, in one pass. */
@NullMarked
package io.sluice.graph.stats;

import org.jspecify.annotations.NullMarked;
