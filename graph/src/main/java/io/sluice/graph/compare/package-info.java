/** Experiments that hold algorithms to exact answers, and to their guarantees. */
@NullMarked
package io.sluice.graph.compare;

import org.jspecify.annotations.NullMarked;
