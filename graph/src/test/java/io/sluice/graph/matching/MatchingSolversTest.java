package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.graph.EdgeStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchingSolversTest {
  public static class Idle implements MatchingSolver {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public Matching match(EdgeStream edges, long seed) {
      return new Matching(List.of(), Double.POSITIVE_INFINITY);
    }
  }

  public static class Impostor extends Idle {
    @Override
    public String name() {
      return "exact";
    }
  }

  @TempDir Path folder;

  @Test
  void servicesFollowTheBuiltInSolvers() throws IOException {
    assertThat(withService(Idle.class.getName()).keySet())
        .containsSubsequence("kernel", "local-ratio", "sixth", "exact", "maximal", "idle");
    assertThatThrownBy(() -> MatchingSolvers.named("idle"))
        .hasMessageContaining("kernel, local-ratio");
  }

  @Test
  void aBrokenServiceIsAClearError() {
    assertThatThrownBy(() -> withService(Impostor.class.getName()))
        .hasMessageContaining("is named 'exact'");
    assertThatThrownBy(() -> withService("no.such.Solver"))
        .hasMessageContaining("cannot load a matching solver");
  }

  private Map<String, MatchingSolver> withService(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(MatchingSolver.class.getName()), className);
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      return MatchingSolvers.all();
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
