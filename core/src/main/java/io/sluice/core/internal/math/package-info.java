/** Arithmetic and sizes that sketches share. Not for users. */
@NullMarked
package io.sluice.core.internal.math;

import org.jspecify.annotations.NullMarked;
