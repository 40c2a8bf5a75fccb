package io.sluice.graph.triangles;

import io.sluice.core.SluiceException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The triangle estimators by name: the built-in ones, and those that jars on the class path add.
 */
public final class TriangleEstimators {
  private TriangleEstimators() {}

  /**
   * Returns every estimator by its name, the built-in ones first. Plug-ins are found by the
   * thread's context class loader.
   *
   * @throws SluiceException if a plug-in cannot be loaded, or its name is unusable or taken
   */
  public static Map<String, TriangleEstimator> all() {
    Map<String, TriangleEstimator> byName = new LinkedHashMap<>();
    for (TriangleEstimator estimator : builtIn()) {
      byName.put(estimator.name(), estimator);
    }
    try {
      for (TriangleEstimator plugIn : ServiceLoader.load(TriangleEstimator.class)) {
        String name = nameOf(plugIn);
        TriangleEstimator holder = byName.putIfAbsent(name, plugIn);
        if (holder != null) {
          throw broken(
              plugIn, "is named '" + name + "', as " + holder.getClass().getName() + " is already");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new SluiceException(
          "cannot load a triangle estimator: "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + "; fix its jar, or take it off the class path",
          e);
    }
    return Collections.unmodifiableMap(byName);
  }

  /**
   * Returns the estimator of this name.
   *
   * @throws SluiceException if there is none, or as {@link #all} does
   */
  public static TriangleEstimator named(String name) {
    Map<String, TriangleEstimator> all = all();
    TriangleEstimator estimator = all.get(name);
    if (estimator == null) {
      throw new SluiceException(
          "no triangle estimator is named '"
              + name
              + "'; choose one of "
              + String.join(", ", all.keySet()));
    }
    return estimator;
  }

  private static List<TriangleEstimator> builtIn() {
    return List.of(
        new WedgeSampling(),
        new Buriol(),
        new BuriolOnePass(),
        new IncidenceSampling(),
        new ReservoirSampling(),
        new ExactTriangles());
  }

  private static String nameOf(TriangleEstimator plugIn) {
    String name;
    try {
      name = plugIn.name();
    } catch (RuntimeException e) {
      throw broken(plugIn, "throws " + e + " when asked for its name");
    }
    // Names are given in comma-separated lists.
    if (name == null || name.isBlank() || name.contains(",") || !name.equals(name.strip())) {
      throw broken(plugIn, "has a name that is empty, has a comma, or has space around it");
    }
    return name;
  }

  private static SluiceException broken(TriangleEstimator plugIn, String fault) {
    return new SluiceException(
        "the triangle estimator "
            + plugIn.getClass().getName()
            + " "
            + fault
            + "; change its name(), or take its jar off the class path");
  }
}
