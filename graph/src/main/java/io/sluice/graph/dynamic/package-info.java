/** Matching in streams that delete edges. */
@NullMarked
package io.sluice.graph.dynamic;

import org.jspecify.annotations.NullMarked;
