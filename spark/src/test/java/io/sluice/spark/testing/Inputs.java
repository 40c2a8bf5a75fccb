package io.sluice.spark.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sluice.cli.testing.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Files for tests. */
public final class Inputs {
  private Inputs() {}

  /** Writes a weighted R-MAT graph. A scale of 14 gives about a dozen chunks. */
  public static Path rmat(Path file, int scale) {
    Run.sluice("generate", "rmat", "--scale", scale, "--max-weight", 100, "--json", "-o", file)
        .json();
    return file;
  }

  /** Deals lines into a new folder of parts, one plain and one in each compressed form. */
  public static Path parts(Path folder, List<String> lines) throws IOException {
    Files.createDirectory(folder);
    Files.writeString(folder.resolve("_SUCCESS"), "");
    Files.writeString(folder.resolve(".part-8.txt.crc"), "stale");
    List<String> forms = List.of("txt", "gz", "bzip2", "xz", "zstd");
    for (int i = 0; i < forms.size(); i++) {
      String form = forms.get(i);
      // Numbered from 8, so that the order of the numbers is not that of their text.
      try (OutputStream file =
              Files.newOutputStream(folder.resolve("part-" + (8 + i) + "." + form));
          OutputStream out =
              i == 0
                  ? file
                  : new CompressorStreamFactory().createCompressorOutputStream(form, file)) {
        List<String> share =
            lines.subList(i * lines.size() / forms.size(), (i + 1) * lines.size() / forms.size());
        out.write((String.join("\n", share) + "\n").getBytes(UTF_8));
      }
    }
    return folder;
  }
}
