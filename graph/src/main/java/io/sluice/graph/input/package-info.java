/** Opens edge streams over files, JGraphT graphs and edges in memory. */
@NullMarked
package io.sluice.graph.input;

import org.jspecify.annotations.NullMarked;
