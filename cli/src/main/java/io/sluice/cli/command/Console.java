package io.sluice.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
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
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  /** Returns this process's own streams. */
  public static Console ofProcess() {
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("sluice.terminal"));
  }
}
