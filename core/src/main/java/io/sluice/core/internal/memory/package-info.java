/** Measures objects on the heap. Not for users. */
@NullMarked
package io.sluice.core.internal.memory;

import org.jspecify.annotations.NullMarked;
