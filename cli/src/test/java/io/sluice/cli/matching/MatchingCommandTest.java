package io.sluice.cli.matching;

import static io.sluice.cli.testing.Run.piped;
import static io.sluice.cli.testing.Run.sluice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import io.sluice.cli.testing.Run;
import io.sluice.core.testing.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MatchingCommandTest {
  private static final String EXAMPLE =
      "c f 2\nb e 10\nh i 4\ne f 30\nh f 50\ne g 40\nd e 62\na d 120\nd g 130\n";
  private static final String DYNAMIC = "+ a b 5\n+ b c 1\n+ c d 7\n- a b 5\n- c d 7\n";

  @TempDir Path folder;

  @Test
  void theDefaultFindsTheOptimumOfTheExampleAndWritesItsNames() throws IOException {
    Path output = folder.resolve("pairs.tsv");
    Run run = piped(EXAMPLE, "matching", "-", "-o", output);
    assertThat(run.out()).containsPattern("weight +210\n").contains("at least 100% of the optimum");
    assertThat(Files.readAllLines(output))
        .containsExactlyInAnyOrder("a\td\t120", "e\tg\t40", "h\tf\t50");
  }

  @Test
  void sixthExplainsTheExample() {
    List<String> line = List.of("matching", "-", "--algorithm", "sixth", "--explain");
    assertThat(piped(EXAMPLE, line).out())
        .containsPattern("weight +134\n")
        .endsWith("h i  4\nd g  130\n  d e  62\n    e f  30\n      b e  10\n      c f  2\n");
    assertThat(piped(EXAMPLE, line, "--json").json().getAsJsonArray("trees").get(2).toString())
        .isEqualTo("{\"source\":\"d\",\"target\":\"e\",\"weight\":62,\"depth\":1}");
  }

  @Test
  void anEmptyInputHasAnEmptyMatching() {
    for (String algorithm : List.of("kernel", "local-ratio", "sixth", "exact", "maximal")) {
      JsonObject json = piped("", "matching", "-", "--json", "--algorithm", algorithm).json();
      assertThat(List.of("weight", "size", "upperBound"))
          .allMatch(key -> json.get(key).getAsDouble() == 0);
    }
  }

  @Test
  void deletionsChooseTheMaximalMatching() throws IOException {
    Path output = folder.resolve("pairs.csv");
    JsonObject json = piped(DYNAMIC, "matching", "-", "--json", "-o", output).json();
    assertThat(json.get("algorithm").getAsString()).isEqualTo("maximal");
    assertThat(json.get("upperBound").getAsInt()).isBetween(1, 2);
    assertThat(json.get("warnings").toString()).contains("ignores weights");
    assertThat(Files.readAllLines(output)).hasSize(2).last().isIn("b,c,1", "c,b,1");
  }

  @Test
  void signsWithNoDeletionKeepTheKernelWhateverThePasses() {
    for (List<String> limit :
        List.of(List.<String>of(), List.of("--passes=1"), List.of("--passes=2"))) {
      JsonObject json =
          piped("+ a b 5\n+ b c 9\n+ c d 7\n", "matching", "-", "--json", limit).json();
      assertThat(json.get("algorithm").getAsString()).isEqualTo("kernel");
      assertThat(json.get("weight").getAsInt()).isEqualTo(12);
      assertThat(json.get("passes").getAsInt()).isEqualTo(1);
    }
  }

  @Test
  void aLateDeletionStartsAFileAgainAndIsExplainedOnAPipe() throws IOException {
    String late = "1 2\n".repeat(300_000) + "3 4\n- 3 4\n";
    Path file = Files.writeString(folder.resolve("late.txt"), late);
    assertThat(sluice("matching", file, "--json").json().get("size").getAsInt()).isEqualTo(1);
    piped(late, "matching", "-").assertFails(1, "only once", "late deletion");
    piped(late, "components", "-").assertFails(1, "only once", "late deletion");
  }

  @Test
  void theOthersRefuseDeletions() {
    for (String algorithm : List.of("kernel", "local-ratio", "sixth", "exact")) {
      piped(DYNAMIC, "matching", "-", "--algorithm", algorithm)
          .assertFails(1, "--algorithm maximal");
    }
  }

  @Test
  void optionsThatDoNotApplyAreRefused() {
    piped(EXAMPLE, "matching", "-", "--explain").assertFails(2, "use --algorithm sixth");
    piped(EXAMPLE, "matching", "-", "--epsilon", 0.1).assertFails(2, "--algorithm local-ratio");
    piped(EXAMPLE, "matching", "-", "--passes", 0).assertFails(2, "--passes");
    piped(EXAMPLE, "matching", "-", "--algorithm", "best").assertFails(2, "kernel", "maximal");
    piped(EXAMPLE, "matching", "-", "--algorithm", "local-ratio", "--epsilon", 2)
        .assertFails(2, "from 1e-6 to 1");
  }

  @TestFactory
  Stream<DynamicTest> realGraphs() {
    return RealData.graphs().stream().map(graph -> dynamicTest(graph.name(), () -> check(graph)));
  }

  private static void check(RealData.Expected graph) {
    double optimum = graph.weight("optimum");
    assertThat(weight(run(graph, optimum, "--algorithm", "sixth")))
        .isCloseTo(graph.weight("sixth"), withinPercentage(1e-6));
    assertThat(weight(run(graph, optimum, "--algorithm", "exact")))
        .isCloseTo(optimum, withinPercentage(1e-6));
    JsonObject kernel = run(graph, optimum);
    assertThat(weight(kernel)).isGreaterThan(0.98 * optimum);
    assertThat(kernel.get("upperBound").getAsDouble()).isLessThan(1.1 * optimum);
    assertThat(kernel.get("passes").getAsInt()).isLessThanOrEqualTo(4);
    assertThat(weight(run(graph, optimum, "--passes", "1")))
        .isGreaterThan(0.88 * optimum)
        .isGreaterThanOrEqualTo(weight(run(graph, optimum, "--algorithm", "local-ratio")));
  }

  private static JsonObject run(RealData.Expected graph, double optimum, String... options) {
    JsonObject json =
        sluice("matching", graph.file(), "--json", graph.matchingOptions(), List.of(options))
            .json();
    // The expected optimum is given to ten digits.
    assertThat(optimum)
        .isBetween(weight(json) * (1 - 1e-9), json.get("upperBound").getAsDouble() * (1 + 1e-9));
    return json;
  }

  private static double weight(JsonObject json) {
    return json.get("weight").getAsDouble();
  }
}
