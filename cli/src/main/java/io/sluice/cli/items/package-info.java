/** The commands that summarise streams of items. */
@NullMarked
package io.sluice.cli.items;

import org.jspecify.annotations.NullMarked;
