/** Bounds on work that cannot bound itself. Not for users. */
@NullMarked
package io.sluice.graph.internal.limit;

import org.jspecify.annotations.NullMarked;
