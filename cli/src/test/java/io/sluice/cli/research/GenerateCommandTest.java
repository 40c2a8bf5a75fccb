package io.sluice.cli.research;

import static io.sluice.cli.testing.Run.sluice;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.sluice.graph.generate.GraphGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @TempDir Path folder;

  @Test
  void standardOutputHoldsTheRecordsAlone() {
    StringBuilder expected = new StringBuilder();
    GraphGenerator.rmat(11)
        .withWeights(10_000)
        .withDeletions(0.25)
        .generate(7)
        .forEach(
            (u, v, weight, deleted) ->
                expected.append((deleted ? "-\t" : "+\t") + u + "\t" + v + "\t" + weight + "\n"));
    assertThat(
            sluice("generate", "rmat", "--scale", 11, "--weights", "--deletions", 0.25, "--seed", 7)
                .out())
        .isEqualTo(expected.toString());
    assertThat(sluice("generate", "zipf", "--items", 3, "--universe", 1).out())
        .isEqualTo("1\n1\n1\n");
  }

  @Test
  void filesTakeTheirFormFromTheirExtension() throws IOException {
    Path csv = folder.resolve("g.csv");
    JsonObject json = sluice("generate", "sixth", "--levels", 1, "-o", csv, "--json").json();
    assertThat(json.get("edges").getAsLong()).isEqualTo(3);
    assertThat(Files.readAllLines(csv))
        .containsExactly("source,target,weight", "0,2,1", "0,1,2", "2,3,2");
    Path zipped = folder.resolve("g.txt.gz");
    sluice("generate", "sixth", "--levels", 1, "-o", zipped);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(zipped))) {
      assertThat(in).hasContent("0\t2\t1\n0\t1\t2\n2\t3\t2\n");
    }
  }

  @Test
  void badRequestsAreRefused() {
    sluice("generate").assertFails(2, "rmat, gnm");
    sluice("generate", "zipf", "--weights").assertFails(2, "--weights does not go with");
    sluice("generate", "gnm", "--vertices", 4, "--edges", 7).assertFails(2, "at most 6 edges");
    sluice("generate", "rmat", "--a", 0.9).assertFails(2, "sum is at most 1");
    sluice("generate", "gnm", "--json").assertFails(2, "-o FILE");
    sluice("generate", "gnm", "--order", "incidence", "--deletions", 0.1)
        .assertFails(2, "cannot have deletions");
  }
}
