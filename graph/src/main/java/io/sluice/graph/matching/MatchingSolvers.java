package io.sluice.graph.matching;

import io.sluice.core.SluiceException;
import io.sluice.graph.EdgeStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The matching algorithms by name, each with its default settings. */
public final class MatchingSolvers {
  private MatchingSolvers() {}

  /**
   * Returns the built-in solvers, and then those that {@link ServiceLoader} finds.
   *
   * @throws SluiceException if one cannot be loaded, or two have the same name
   */
  public static List<MatchingSolver> all() {
    List<MatchingSolver> solvers = new ArrayList<>(List.of(BuiltIn.values()));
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
    Optional<MatchingSolver> builtIn = named(name, List.of(BuiltIn.values()));
    return builtIn.isPresent() ? builtIn : named(name, all());
  }

  private static Optional<MatchingSolver> named(String name, List<MatchingSolver> solvers) {
    return solvers.stream().filter(solver -> solver.name().equals(name)).findFirst();
  }

  private record BuiltIn(String name, double guaranteedRatio) implements MatchingSolver {
    static BuiltIn[] values() {
      return new BuiltIn[] {new BuiltIn("sixth", 1.0 / 6)};
    }

    @Override
    public Matching match(EdgeStream edges, long seed) {
      return SixthMatching.match(edges);
    }
  }
}
