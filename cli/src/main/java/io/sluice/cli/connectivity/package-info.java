/** The commands on connectivity, distances and norms. */
@NullMarked
package io.sluice.cli.connectivity;

import org.jspecify.annotations.NullMarked;
