package io.sluice.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.cli.testing.Run;
import io.sluice.spark.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs sluice-spark.jar as users do. */
class PackagedIT {
  private static final String JAR = "target/sluice-spark.jar";
  private static final String LAUNCHER = "src/main/bin/sluice-spark";

  private static Path graph;

  @TempDir static Path folder;

  @BeforeAll
  static void generate() throws IOException {
    Path whole = Inputs.rmat(folder.resolve("rmat.txt"), 10);
    graph = Inputs.parts(folder.resolve("parts"), Files.readAllLines(whole));
  }

  private static Run execute(Object... words) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // Java announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Test
  void runsOnSeparateExecutors() throws Exception {
    Run run =
        execute(
            LAUNCHER,
            "triangles",
            "--spark",
            "local-cluster[2,1,1024]",
            "--threads",
            4,
            "--samples",
            500,
            "--quiet",
            graph);
    assertThat(run.err().lines()).allMatch(line -> line.contains("has not accepted any resources"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).isEqualTo(Run.sluice("triangles", "--samples", 500, graph).out());
  }

  @Test
  void runsUnderSparkSubmit() throws Exception {
    Run run =
        execute(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@src/main/bin/java.options",
            "-cp",
            "target/home/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[2]",
            JAR,
            "components",
            "--quiet",
            graph);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).isEqualTo(Run.sluice("components", graph).out());
    assertThat(run.err()).doesNotContain("DAGScheduler", "BlockManager");
  }

  @Test
  void failsInOneLine() throws Exception {
    Path bad = Files.writeString(folder.resolve("bad.txt"), "1 2\n2 3\n3 4\n4\n");
    execute(LAUNCHER, "stats", "--spark=local[2]", bad).assertFails(1, bad + ", line 4");
  }

  @Test
  void holdsNoClassThatSparkMayHaveToo() throws IOException {
    assertThat(packages(JAR))
        .noneMatch(
            name ->
                name.matches(
                    "(META-INF/versions/\\d+/)?(com/(google|github)|org/(apache|tukaani)|scala)/.*"));
  }

  @Test
  void holdsEveryLibraryOfThePlainJar() throws IOException {
    Set<String> missing = packages("../cli/target/sluice.jar");
    packages(JAR).forEach(name -> missing.remove(name.replace("io/sluice/shaded/", "")));
    assertThat(missing)
        .allMatch(
            name -> name.matches("(META-INF|com/github/luben|com/google/(errorprone|j2objc))/.*"));
  }

  private static Set<String> packages(String file) throws IOException {
    try (ZipFile jar = new ZipFile(file)) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }
}
