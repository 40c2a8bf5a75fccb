package io.sluice.cli.items;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonObject;
import io.sluice.cli.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The number of threads changes neither an answer nor a saved file. */
class ThreadsTest {
  @TempDir static Path folder;

  /** Writes several batches of skewed numbers, each with another and a fraction. */
  @BeforeAll
  static void writeInput() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 100_000; i++) {
      text.append(random.nextInt(1 << random.nextInt(15))).append(' ');
      text.append(random.nextInt(100)).append(' ').append(random.nextDouble() - 0.3).append('\n');
    }
    Files.writeString(folder.resolve("input.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequent --column 1",
        "frequent --column 1 --verify",
        "frequent --column 1 --algorithm majority",
        "frequent --column 1 --algorithm space-saving",
        "frequent --column 1 --algorithm lossy",
        "frequent --column 1 --algorithm count-min",
        "frequent --column 1 --algorithm count-sketch --count 3 --phi 0.1",
        "frequent --vertices",
        "quantiles --column 3",
        "distinct --column 1",
        "moment --column 1",
        "moment --column 1 --count 3",
        "moment --edges --weight 3",
        "norm --column 1 --p inf",
        "norm --column 1 --p 1 --count 3 --counters 50",
        "sample --column 1",
        "sample --column 1 --algorithm min-wise",
        "sample --column 1 --algorithm l0"
      })
  void oneThreadAndThreeAgree(String line) {
    assertThat(answer(line, 3)).isEqualTo(answer(line, 1));
    assertThat(folder.resolve("3.sketch")).hasSameBinaryContentAs(folder.resolve("1.sketch"));
  }

  private static JsonObject answer(String line, int threads) {
    JsonObject json =
        Run.sluice(
                Splitter.on(' ').splitToList(line),
                "--json",
                "--threads",
                threads,
                "--save",
                folder.resolve(threads + ".sketch"),
                folder.resolve("input.txt"))
            .json();
    List.of("seconds", "memoryBytes").forEach(json::remove);
    return json;
  }
}
