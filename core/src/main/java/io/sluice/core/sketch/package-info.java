/** What all sketches share: updates, stream models, estimates, merging and the saved format. */
@NullMarked
package io.sluice.core.sketch;

import org.jspecify.annotations.NullMarked;
