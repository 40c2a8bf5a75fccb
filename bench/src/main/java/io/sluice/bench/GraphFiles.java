package io.sluice.bench;

import io.sluice.cli.output.OutputFile;
import io.sluice.core.hash.Hashes;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongFunction;

/** The benchmark's graphs, each written the first time that it is needed. */
final class GraphFiles {
  /** A way to write one R-MAT graph, and the ending of its file's name. */
  enum Form {
    PLAIN(""),
    WEIGHTED("w"),
    /** Ids spread over 63 bits, and so about 19 digits long. */
    WIDE("-wide"),
    /** Names like user12345. */
    NAMED("-named");

    private final String suffix;

    Form(String suffix) {
      this.suffix = suffix;
    }
  }

  private final Path folder;
  private final String sluice;

  GraphFiles(Path folder, String sluice) {
    this.folder = folder;
    this.sluice = sluice;
  }

  Path rmat(int scale, Form form) throws IOException, InterruptedException {
    Path file = folder.resolve("rmat" + scale + form.suffix + ".txt");
    if (!Files.exists(file)) {
      Files.createDirectories(folder);
      String generate = sluice + " generate rmat --scale " + scale + " -o {}";
      switch (form) {
        case PLAIN -> Sample.take(generate, file, Long.MAX_VALUE);
        case WEIGHTED -> Sample.take(generate + " --weights", file, Long.MAX_VALUE);
        case WIDE ->
            rename(rmat(scale, Form.PLAIN), file, id -> Long.toString(Hashes.mix(id) >>> 1));
        case NAMED -> rename(rmat(scale, Form.PLAIN), file, id -> "user" + id);
      }
    }
    return file;
  }

  private static void rename(Path from, Path to, LongFunction<String> name) {
    OutputFile.write(
        to,
        out -> {
          try (BufferedReader lines = Files.newBufferedReader(from)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
              int tab = line.indexOf('\t');
              String source = name.apply(Long.parseLong(line, 0, tab, 10));
              String target = name.apply(Long.parseLong(line, tab + 1, line.length(), 10));
              out.write((source + "\t" + target + "\n").getBytes(StandardCharsets.US_ASCII));
            }
          }
        });
  }
}
