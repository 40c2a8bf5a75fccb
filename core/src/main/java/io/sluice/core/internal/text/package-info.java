/** Text input. Not for users. */
@NullMarked
package io.sluice.core.internal.text;

import org.jspecify.annotations.NullMarked;
