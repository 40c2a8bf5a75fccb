/** Seeded synthetic graphs and item streams. */
@NullMarked
package io.sluice.graph.generate;

import org.jspecify.annotations.NullMarked;
