/** The fields of a saved sketch, as bytes. */
@NullMarked
package io.sluice.core.internal.state;

import org.jspecify.annotations.NullMarked;
