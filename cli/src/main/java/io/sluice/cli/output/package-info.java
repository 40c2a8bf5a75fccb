/** Writes results: text, JSON, and files that appear whole or not at all. */
@NullMarked
package io.sluice.cli.output;

import org.jspecify.annotations.NullMarked;
