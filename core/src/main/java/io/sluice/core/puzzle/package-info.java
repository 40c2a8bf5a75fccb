/** Missing numbers, rare species and a duplicate, in very little memory. */
@NullMarked
package io.sluice.core.puzzle;

import org.jspecify.annotations.NullMarked;
