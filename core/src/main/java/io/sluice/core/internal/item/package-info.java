/** Item buffers, and the decoding of text into them. Not for users. */
@NullMarked
package io.sluice.core.internal.item;

import org.jspecify.annotations.NullMarked;
