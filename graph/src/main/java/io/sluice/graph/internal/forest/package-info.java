/** Union-find and the edge lists that spanning forests are kept in. */
@NullMarked
package io.sluice.graph.internal.forest;

import org.jspecify.annotations.NullMarked;
