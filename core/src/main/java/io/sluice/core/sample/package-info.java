/** Random samples of a stream. */
@NullMarked
package io.sluice.core.sample;

import org.jspecify.annotations.NullMarked;
