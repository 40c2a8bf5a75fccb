package io.sluice.bench;

import io.sluice.core.SluiceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * One whole process, from start to exit.
 *
 * @param seconds its wall-clock time
 * @param peakBytes its peak resident memory, or 0 where GNU time is not installed
 * @param output what it printed
 */
record Sample(double seconds, long peakBytes, String output) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** Runs a shell command in which {@code {}} stands for the file; empty if it ran out of time. */
  static Optional<Sample> take(String command, Path file, long limitSeconds)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("sluice-bench-", ".out");
    Path memory = Files.createTempFile("sluice-bench-", ".rss");
    List<String> words = new ArrayList<>();
    if (Files.isExecutable(GNU_TIME) && System.getProperty("os.name", "").equals("Linux")) {
      words.addAll(List.of(GNU_TIME.toString(), "-f", "%M", "-o", memory.toString()));
    }
    words.addAll(List.of("sh", "-c", command.replace("{}", "\"$1\""), "sh", file.toString()));
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(words)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      process.getOutputStream().close();
      if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return Optional.empty();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String printed = Files.readString(output);
      if (process.exitValue() != 0) {
        throw new SluiceException(
            "'" + command + "' exited with " + process.exitValue() + ": " + printed.strip());
      }
      String kibibytes = Files.readString(memory).strip();
      return Optional.of(
          new Sample(seconds, kibibytes.isEmpty() ? 0 : 1024 * Long.parseLong(kibibytes), printed));
    } finally {
      Files.delete(output);
      Files.delete(memory);
    }
  }

  /** Quotes a word for the shell. */
  static String quoted(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }
}
