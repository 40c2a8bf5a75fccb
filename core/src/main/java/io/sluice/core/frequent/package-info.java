/** Counts of items, and the frequent ones. */
@NullMarked
package io.sluice.core.frequent;

import org.jspecify.annotations.NullMarked;
