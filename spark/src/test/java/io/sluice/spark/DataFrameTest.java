package io.sluice.spark;

import static io.sluice.spark.testing.LocalSpark.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.connectivity.Components;
import io.sluice.graph.connectivity.Connectivity;
import io.sluice.graph.input.EdgeFiles;
import io.sluice.graph.triangles.WedgeSampling;
import io.sluice.spark.testing.Inputs;
import io.sluice.spark.testing.Transcript;
import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFrameTest {
  private static SparkSession session;

  @TempDir static Path folder;

  @BeforeAll
  static void start() {
    session =
        SparkSession.builder()
            .config(spark().getConf())
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .getOrCreate();
  }

  private static EdgeStream values(String rows, String columns) {
    return SparkEdges.of(session.sql("SELECT * FROM VALUES " + rows + " AS t(" + columns + ")"));
  }

  @Test
  void parquetGivesTheAnswerOfItsText() {
    Path text = Inputs.rmat(folder.resolve("rmat.csv"), 10);
    String parquet = folder.resolve("parquet").toString();
    session
        .read()
        .schema("source LONG, target INT, weight INT")
        .option("header", true)
        .csv(text.toString())
        .write()
        .parquet(parquet);
    try (EdgeStream local = EdgeFiles.open(text);
        EdgeStream edges = SparkEdges.of(session.read().parquet(parquet).repartition(3))) {
      assertThat(new WedgeSampling().estimate(edges, 500, 0.05, 3))
          .isEqualTo(new WedgeSampling().estimate(local, 500, 0.05, 3));
      assertThat(Connectivity.minimumForest(edges, 1).weight())
          .isEqualTo(Connectivity.minimumForest(local, 1).weight());
    }
  }

  @Test
  void takesNamesAndDeletions() {
    try (EdgeStream edges =
        values(
            "('Zoë', 7, false), (' 7.0', -1, false), ('bob', 7, false), ('bob', 7, true)",
            "Source, TARGET, deleted")) {
      Components found = Connectivity.components(edges, 1);
      assertThat(found.count()).isEqualTo(2);
      assertThat(found.labels().of(edges.vertex("Zoë")))
          .isEqualTo(found.labels().of(edges.vertex("-1")));
      long[] vertices = found.labels().vertices().toArray();
      assertThat(found.labels().vertices().mapToObj(edges.names(vertices)))
          .containsExactlyInAnyOrder("Zoë", "7", "-1", "bob");
    }
  }

  @Test
  void refusesBadColumnsAndRows() {
    assertThatThrownBy(() -> values("(1, 2)", "src, dst"))
        .hasMessageContainingAll("source and target", "[src, dst]");
    assertThatThrownBy(() -> values("(1, 2, 'x')", "source, target, weight"))
        .hasMessageContaining("weight is of type string");
    try (EdgeStream edges = values("(1, 2), (3, NULL)", "source, target")) {
      assertThatThrownBy(() -> Transcript.of(edges))
          .hasMessageContaining("partition 1, row 1: target is null");
    }
    try (EdgeStream edges = values("(1, 2, double('NaN'))", "source, target, weight")) {
      assertThatThrownBy(() -> Transcript.of(edges)).hasMessageContaining("the weight is NaN");
    }
  }
}
