/** The command that finds matchings. */
@NullMarked
package io.sluice.cli.matching;

import org.jspecify.annotations.NullMarked;
