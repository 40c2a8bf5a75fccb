/** The command that describes a graph file. */
@NullMarked
package io.sluice.cli.stats;

import org.jspecify.annotations.NullMarked;
