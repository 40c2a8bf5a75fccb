package io.sluice.cli.output;

import io.sluice.core.SluiceException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it appears whole or not at all. */
public final class OutputFile {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes all the bytes. The stream is buffered, and is closed by the caller. */
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /** Writes beside the file, then renames. A device or a named pipe is written in place. */
  public static void write(Path path, Content content) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        fill(path, content, StandardOpenOption.WRITE);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException e) {
      throw failure(path, e);
    } catch (UncheckedIOException e) {
      throw failure(path, e.getCause() == null ? e : e.getCause());
    }
  }

  private static void replace(Path path, Content content) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = path.resolveSibling(".sluice-" + tag + ".part");
    partial.toFile().deleteOnExit();
    try {
      fill(partial, content, StandardOpenOption.CREATE_NEW);
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void fill(Path path, Content content, StandardOpenOption mode) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path, mode), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static SluiceException failure(Path path, Exception cause) {
    String reason = cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system) {
      reason = system.getReason() == null ? "no file can be made there" : system.getReason();
    }
    return new SluiceException("cannot write " + path + ": " + reason, cause);
  }
}
