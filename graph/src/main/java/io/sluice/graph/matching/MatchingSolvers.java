package io.sluice.graph.matching;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.internal.registry.Registry;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The matching algorithms by name, each with its default settings. */
public final class MatchingSolvers {
  private static final double NEARLY_HALF = 1 / (2 + LocalRatioMatching.DEFAULT_EPSILON);
  private static final Registry<MatchingSolver> REGISTRY =
      new Registry<>(
          MatchingSolver.class,
          "matching solver",
          MatchingSolver::name,
          List.of(
              new BuiltIn("kernel", NEARLY_HALF, true, KernelMatching::match),
              new BuiltIn(
                  "local-ratio",
                  NEARLY_HALF,
                  true,
                  (edges, seed) -> LocalRatioMatching.match(edges)),
              new BuiltIn("sixth", 1.0 / 6, true, (edges, seed) -> SixthMatching.match(edges)),
              new BuiltIn("exact", 1, true, (edges, seed) -> ExactMatching.match(edges)),
              new BuiltIn("maximal", 0.5, false, MaximalMatching::match)));

  private MatchingSolvers() {}

  /**
   * Returns every solver by its name, the built-in ones first. Plug-ins are found by the thread's
   * context class loader.
   *
   * @throws SluiceException if a plug-in cannot be loaded, or its name is unusable or taken
   */
  public static Map<String, MatchingSolver> all() {
    return REGISTRY.all();
  }

  /**
   * Returns the solver of this name.
   *
   * @throws SluiceException if there is none, or as {@link #all} does
   */
  public static MatchingSolver named(String name) {
    return REGISTRY.named(name);
  }

  private record BuiltIn(
      String name,
      double guaranteedRatio,
      boolean usesWeights,
      BiFunction<EdgeStream, Long, Matching> algorithm)
      implements MatchingSolver {
    @Override
    public Matching match(EdgeStream edges, long seed) {
      return algorithm.apply(edges, seed);
    }
  }
}
