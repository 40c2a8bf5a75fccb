package io.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sluice.cli.command.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the common commands on a tiny graph, so that the launcher can archive what they load. */
final class Rehearsal {
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of("stats"),
          List.of("triangles"),
          List.of("triangles", "--samples", "20", "--json"),
          List.of("triangles", "--algorithm", "exact"),
          List.of("matching"),
          List.of("matching", "--algorithm", "sixth"),
          List.of("matching", "--algorithm", "local-ratio"),
          List.of("components"),
          List.of("frequent", "--words"),
          List.of("distinct"));

  private Rehearsal() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    // With the entry point in the archive too, Java need not open the jar.
    Class.forName(Main.class.getName());
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(), nowhere, new PrintStream(nowhere, false, UTF_8), false);
    Path graph = Files.createTempFile("sluice-", ".txt");
    try {
      for (String text :
          List.of("# A clique\n" + clique("", "\t"), "source,target,weight\n" + clique("v", ","))) {
        Files.writeString(graph, text);
        for (List<String> command : COMMANDS) {
          List<String> words = new ArrayList<>(command);
          words.add(graph.toString());
          new Runner(console).run(words);
        }
      }
    } finally {
      Files.delete(graph);
    }
  }

  private static String clique(String prefix, String separator) {
    StringBuilder text = new StringBuilder();
    for (int u = 0; u < 12; u++) {
      for (int v = 0; v < u; v++) {
        text.append(prefix + u + separator + prefix + v + separator + (u + v) + "\n");
      }
    }
    return text.toString();
  }
}
