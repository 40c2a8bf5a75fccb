/** A graph's vertices or edges as items, for the sketches. */
@NullMarked
package io.sluice.graph.items;

import org.jspecify.annotations.NullMarked;
