/** Tables and draws that sketches share. Not for users. */
@NullMarked
package io.sluice.core.internal.sketch;

import org.jspecify.annotations.NullMarked;
