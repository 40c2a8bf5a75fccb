/** What every command shares: its options, its invocation and its report. */
@NullMarked
package io.sluice.cli.command;

import org.jspecify.annotations.NullMarked;
