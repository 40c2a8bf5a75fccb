/** Items, and streams of updates to them. */
@NullMarked
package io.sluice.core.item;

import org.jspecify.annotations.NullMarked;
