/** Solvers for edges held in memory, and arithmetic for proofs. Not for users. */
@NullMarked
package io.sluice.graph.internal.matching;

import org.jspecify.annotations.NullMarked;
