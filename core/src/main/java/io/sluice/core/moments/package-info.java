/** Frequency moments, norms and entropy. */
@NullMarked
package io.sluice.core.moments;

import org.jspecify.annotations.NullMarked;
