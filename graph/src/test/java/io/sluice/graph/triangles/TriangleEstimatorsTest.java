package io.sluice.graph.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TriangleEstimatorsTest {
  @TempDir Path folder;

  public static class Guess implements TriangleEstimator {
    @Override
    public String name() {
      return "guess";
    }

    @Override
    public TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
      return TriangleCount.estimated(1, 0, 2, samples);
    }
  }

  public static final class Impostor extends Guess {
    @Override
    public String name() {
      return "wedge";
    }
  }

  private Map<String, TriangleEstimator> withPlugIn(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(TriangleEstimator.class.getName()), className);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      return TriangleEstimators.all();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void aPlugInFollowsTheBuiltInOnes() throws IOException {
    assertThat(withPlugIn(Guess.class.getName()).keySet())
        .startsWith("wedge", "buriol", "buriol-one-pass", "incidence", "reservoir", "exact")
        .contains("guess");
  }

  @Test
  void aBrokenPlugInOrATakenNameIsAClearError() {
    assertThatThrownBy(() -> withPlugIn("org.example.Missing"))
        .isInstanceOf(SluiceException.class)
        .hasMessageContainingAll("org.example.Missing", "class path");
    assertThatThrownBy(() -> withPlugIn(Impostor.class.getName()))
        .isInstanceOf(SluiceException.class)
        .hasMessageContainingAll("Impostor", "'wedge'", "WedgeSampling");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> TriangleEstimators.named("best"))
        .hasMessageContaining("wedge, buriol");
  }
}
