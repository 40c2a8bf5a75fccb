package io.sluice.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.sluice.cli.Runner;
import io.sluice.cli.command.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The outcome of a command line, run in this process. */
public record Run(int status, String out, String err) {
  /** Runs {@code sluice} with these words; a collection among them is spliced in. */
  public static Run sluice(Object... words) {
    return piped(new byte[0], words);
  }

  public static Run piped(String input, Object... words) {
    return piped(input.getBytes(UTF_8), words);
  }

  public static Run piped(byte[] input, Object... words) {
    List<String> line = new ArrayList<>();
    for (Object word : words) {
      for (Object part : word instanceof Collection<?> parts ? parts : List.of(word)) {
        line.add(part.toString());
      }
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status = new Runner(console).run(line);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts that the run succeeded, and returns its JSON. */
  public JsonObject json() {
    assertThat(status).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Asserts that the run failed with this status and a short message that has these parts. */
  public void assertFails(int expected, String... parts) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).contains(parts).doesNotContain("internal error");
    assertThat(err.lines()).hasSizeBetween(1, 2);
  }
}
