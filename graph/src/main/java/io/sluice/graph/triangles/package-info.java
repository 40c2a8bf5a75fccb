/** Counts and estimates triangles, always those of the simple undirected graph. */
@NullMarked
package io.sluice.graph.triangles;

import org.jspecify.annotations.NullMarked;
