/** Connected components, bipartiteness and spanning forests. */
@NullMarked
package io.sluice.graph.connectivity;

import org.jspecify.annotations.NullMarked;
