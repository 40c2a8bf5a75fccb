/** Linear sketches of the edges that a stream with deletions leaves. */
@NullMarked
package io.sluice.graph.internal.dynamic;

import org.jspecify.annotations.NullMarked;
