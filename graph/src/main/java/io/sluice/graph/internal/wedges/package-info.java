/** The passes and arithmetic of the multi-pass triangle estimators. Not for users. */
@NullMarked
package io.sluice.graph.internal.wedges;

import org.jspecify.annotations.NullMarked;
