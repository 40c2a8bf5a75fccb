/** Sketches of the recent past: sliding windows and decayed counts. */
@NullMarked
package io.sluice.core.window;

import org.jspecify.annotations.NullMarked;
