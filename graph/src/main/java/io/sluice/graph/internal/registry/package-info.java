/** Algorithms by name. Not for users. */
@NullMarked
package io.sluice.graph.internal.registry;

import org.jspecify.annotations.NullMarked;
