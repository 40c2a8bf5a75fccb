/** Finds heavy matchings, each with a proof of how close it is to the optimum. */
@NullMarked
package io.sluice.graph.matching;

import org.jspecify.annotations.NullMarked;
