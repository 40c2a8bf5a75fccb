package io.sluice.cli.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams of a run.
 *
 * @param in standard input
 * @param out standard output, which must throw when its reader has gone
 * @param err standard error
 * @param terminal whether a person is watching standard error
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {}
