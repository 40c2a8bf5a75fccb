package io.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.sluice.cli.command.Command;
import io.sluice.cli.command.Console;
import io.sluice.cli.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every command shares. */
class RunnerTest {
  private static final String TRIANGLE = "1 2\n2 3\n1 3\n";

  static Stream<String> commands() {
    return Commands.all().stream().map(Command::name);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpGivesAnExampleTheGuaranteeAndTheMemoryCost(String command) {
    Run help = Run.sluice(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Example", "Guarantee", "Memory", "--json");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 100, "fits 100 columns");
    assertThat(Run.sluice("--help").out()).contains("  " + command + " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "triangle -|unknown command",
        "triangles --sample 5 -|unknown option --sample",
        "triangles - --samples|needs a value",
        "triangles --samples 1.5 -|a whole number",
        "triangles --epsilon NaN -|above 0 and below 1",
        "triangles --seed 1 --seed 2 -|more than once",
        "triangles --threads 0 -|from 1",
        "triangles|give a file"
      })
  void badUsageExitsWithTwo(String line, String message) {
    Run.piped(TRIANGLE, Splitter.on(' ').splitToList(line)).assertFails(2, message);
  }

  @Test
  void jsonHasTheStandardFieldsAndQuietSaysNothingElse() {
    Run run = Run.piped(TRIANGLE, "matching", "--json", "--quiet", "-");
    assertThat(run.json().keySet())
        .contains("command", "algorithm", "passes", "memoryBytes", "seconds", "warnings");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theOutputIsNeverTheInput(@TempDir Path folder) throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.txt"), TRIANGLE);
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), graph);
    Run.sluice("matching", graph, "-o", link).assertFails(2, "the input");
    Run.sluice("matching", folder, "-o", folder.resolve("new.txt")).assertFails(2, "the input");
    assertThat(graph).hasContent(TRIANGLE);
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 0, ''",
    "No space left on device, 1, sluice: cannot write standard output: No space left on device"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String failure, int status, String message) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    assertThat(new Runner(console).run(List.of("stats", "-"))).isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }
}
