package io.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.core.SluiceException;
import io.sluice.graph.Edge;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageCyclesTest {
  private static final Pattern USE =
      Pattern.compile("(?m)^\\s+(io\\.sluice\\S*)\\s+-> (io\\.sluice\\S*)");

  @TempDir Path folder;

  @Test
  void packagesDependOneWay() throws Exception {
    Graph<String, DefaultEdge> uses = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (String listing :
        List.of(
            jdeps("core", SluiceException.class),
            jdeps("graph", Edge.class),
            jdeps("cli", Main.class))) {
      USE.matcher(listing)
          .results()
          .forEach(use -> Graphs.addEdgeWithVertices(uses, use.group(1), use.group(2)));
    }
    assertThat(uses.containsEdge("io.sluice.cli", "io.sluice.cli.command")).isTrue();
    assertThat(uses.containsEdge("io.sluice.graph.compare", "io.sluice.graph.matching")).isTrue();
    assertThat(uses.containsEdge("io.sluice.core.pass", "io.sluice.core")).isTrue();
    assertThat(new CycleDetector<>(uses).findCycles()).isEmpty();
  }

  /** Lists what the packages of a module use, given one of its classes. */
  private String jdeps(String module, Class<?> member) throws URISyntaxException, IOException {
    Path root = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    // With its descriptor in sight, jdeps would want every module that this one requires.
    Path classes = Files.createTempDirectory(folder, "classes");
    try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root)) {
      Path top = jar == null ? root : jar.getPath("/");
      try (Stream<Path> files =
          Files.walk(top.resolve(member.getPackageName().replace('.', '/')))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
          String name = top.relativize(file).toString();
          // Tests may be compiled to the same place, and may use any package.
          if (Files.exists(
              Path.of("..", module, "src/main/java", name.replaceFirst("[$.].*", ".java")))) {
            Path copy = classes.resolve(name);
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
          }
        }
      }
    }
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out, true);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(writer, writer, "-verbose:package", classes.toString());
    assertThat(status).as("%s", out).isZero();
    return out.toString();
  }
}
