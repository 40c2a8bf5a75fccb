/** The entry point, and the list of commands. */
@NullMarked
package io.sluice.cli;

import org.jspecify.annotations.NullMarked;
