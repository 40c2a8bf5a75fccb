/** Whether two streams are the same. */
@NullMarked
package io.sluice.core.equality;

import org.jspecify.annotations.NullMarked;
