/** The reduction from set disjointness to triangle detection, run as a real protocol. */
@NullMarked
package io.sluice.graph.disjointness;

import org.jspecify.annotations.NullMarked;
