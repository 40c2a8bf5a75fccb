package io.sluice.graph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.sluice.core.SluiceException;
import io.sluice.core.testing.RealData;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.stats.GraphStats;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class KnownFilesTest {
  static List<Path> cases(String folder) throws IOException, URISyntaxException {
    Path path = Path.of(KnownFilesTest.class.getResource("/cases/" + folder).toURI());
    try (Stream<Path> files = Files.list(path)) {
      return files.sorted().toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> everyGoodCaseIsTheSameGraphFromAFileAndFromAPipe() throws Exception {
    return cases("good").stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      assertIsTheGraph(EdgeFiles.open(file));
                      try (InputStream in = Files.newInputStream(file)) {
                        assertIsTheGraph(EdgeFiles.builder().add(in, "a pipe").open());
                      }
                    }));
  }

  /** Vertices are numbered as they first come, which is the same in every case. */
  private static void assertIsTheGraph(EdgeStream opened) {
    try (EdgeStream edges = opened) {
      List<String> names = new ArrayList<>();
      Map<String, Double> weights = new TreeMap<>();
      for (Records.Entry entry : Records.entries(edges)) {
        for (String name : List.of(entry.source(), entry.target())) {
          if (!names.contains(name)) {
            names.add(name);
          }
        }
        int u = names.indexOf(entry.source()) + 1;
        int v = names.indexOf(entry.target()) + 1;
        if (u != v) {
          weights.put(Math.min(u, v) + "-" + Math.max(u, v), entry.weight());
        }
      }
      assertThat(weights)
          .hasToString("{1-2=5.0, 1-3=1.0, 1-4=2.0, 2-3=2.5, 2-4=1.0, 3-4=7.0, 4-5=3.0}");
      assertThat(edges.usage().warnings()).allMatch(warning -> warning.contains("Windows-1252"));
    }
  }

  @TestFactory
  Stream<DynamicTest> everyBadCaseNamesItsFileAndCause() throws Exception {
    Map<String, String> causes =
        Map.of(
            "line-4-one-field.txt", "line 4: expected 3 fields",
            "line-6-weight-nan.txt", "line 6: the weight 'NaN'",
            "line-6-weight-not-a-number.txt", "line 6: the weight 'heavy'",
            "truncated.mtx", "declares 9 records, but the file has 7",
            "truncated.txt.gz", "truncated",
            "web-page.txt", "web page");
    return cases("bad").stream()
        .map(
            file -> {
              String name = file.getFileName().toString();
              return dynamicTest(
                  name,
                  () ->
                      assertThatThrownBy(() -> Records.read(EdgeFiles.builder().add(file)))
                          .isInstanceOf(SluiceException.class)
                          .hasMessageContainingAll(name, causes.get(name)));
            });
  }

  @TestFactory
  Stream<DynamicTest> realFilesHaveTheirKnownSizes() {
    Set<String> timed = Set.of("CollegeMsg.txt");
    return RealData.graphs().stream()
        .map(
            graph ->
                dynamicTest(
                    graph.name(),
                    () -> {
                      try (EdgeStream edges = EdgeFiles.open(graph.file())) {
                        GraphStats stats = GraphStats.of(edges, 1);
                        assertThat(stats.records()).isEqualTo(graph.count("records"));
                        assertThat(stats.selfLoops()).isEqualTo(graph.count("loops"));
                        assertThat(stats.vertices()).isEqualTo(graph.count("vertices"));
                        assertThat(stats.edges()).isEqualTo(graph.count("edges"));
                        assertThat(edges.usage().warnings())
                            .hasSize(timed.contains(graph.name()) ? 1 : 0);
                      }
                    }));
  }
}
