/** Quantiles and other order statistics. */
@NullMarked
package io.sluice.core.order;

import org.jspecify.annotations.NullMarked;
