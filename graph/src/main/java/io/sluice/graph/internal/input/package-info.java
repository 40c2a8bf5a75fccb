/** Edge formats and buffers. Not for users. */
@NullMarked
package io.sluice.graph.internal.input;

import org.jspecify.annotations.NullMarked;
