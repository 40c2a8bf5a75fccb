/** The commands that compare algorithms, generate inputs and run the disjointness reduction. */
@NullMarked
package io.sluice.cli.research;

import org.jspecify.annotations.NullMarked;
