/** The number of distinct items. */
@NullMarked
package io.sluice.core.distinct;

import org.jspecify.annotations.NullMarked;
