/** The compare command, its tables and its report. */
@NullMarked
package io.sluice.cli.research.compare;

import org.jspecify.annotations.NullMarked;
