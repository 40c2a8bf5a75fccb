package io.sluice.graph.matching;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiFunction;

/** The matching algorithms by name, each with its default settings. */
public final class MatchingSolvers {
  private static final double NEARLY_HALF = 1 / (2 + LocalRatioMatching.DEFAULT_EPSILON);
  private static final List<MatchingSolver> BUILT_IN =
      List.of(
          new BuiltIn("kernel", NEARLY_HALF, KernelMatching::match),
          new BuiltIn("local-ratio", NEARLY_HALF, (edges, seed) -> LocalRatioMatching.match(edges)),
          new BuiltIn("sixth", 1.0 / 6, (edges, seed) -> SixthMatching.match(edges)),
          new BuiltIn("exact", 1, (edges, seed) -> ExactMatching.match(edges)));

  private MatchingSolvers() {}

  /**
   * Returns the built-in solvers, and then those that {@link ServiceLoader} finds.
   *
   * @throws SluiceException if one cannot be loaded, or two have the same name
   */
  public static List<MatchingSolver> all() {
    List<MatchingSolver> solvers = new ArrayList<>(BUILT_IN);
    try {
      for (MatchingSolver found : ServiceLoader.load(MatchingSolver.class)) {
        if (named(found.name(), solvers).isPresent()) {
          throw new SluiceException(
              "two matching algorithms are named '"
                  + found.name()
                  + "'; rename "
                  + found.getClass().getName());
        }
        solvers.add(found);
      }
    } catch (ServiceConfigurationError e) {
      throw new SluiceException("cannot load a matching algorithm: " + e.getMessage(), e);
    }
    return List.copyOf(solvers);
  }

  /** Returns the solver that has this name. */
  public static Optional<MatchingSolver> named(String name) {
    Optional<MatchingSolver> builtIn = named(name, BUILT_IN);
    return builtIn.isPresent() ? builtIn : named(name, all());
  }

  private static Optional<MatchingSolver> named(String name, List<MatchingSolver> solvers) {
    return solvers.stream().filter(solver -> solver.name().equals(name)).findFirst();
  }

  private record BuiltIn(
      String name, double guaranteedRatio, BiFunction<EdgeStream, Long, Matching> algorithm)
      implements MatchingSolver {
    @Override
    public Matching match(EdgeStream edges, long seed) {
      return algorithm.apply(edges, seed);
    }
  }
}
