/** Turns options and file arguments into streams. */
@NullMarked
package io.sluice.cli.input;

import org.jspecify.annotations.NullMarked;
