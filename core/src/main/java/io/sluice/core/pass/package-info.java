/** The pass protocol: an algorithm is plain code that runs folds over a stream of batches. */
@NullMarked
package io.sluice.core.pass;

import org.jspecify.annotations.NullMarked;
