/** Runs passes on this machine. Not for users. */
@NullMarked
package io.sluice.core.internal.run;

import org.jspecify.annotations.NullMarked;
