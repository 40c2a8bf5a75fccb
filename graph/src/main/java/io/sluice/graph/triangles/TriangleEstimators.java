package io.sluice.graph.triangles;

import io.sluice.core.SluiceException;
import io.sluice.graph.internal.registry.Registry;
import java.util.List;
import java.util.Map;

/**
 * The triangle estimators by name: the built-in ones, and those that jars on the class path add.
 */
public final class TriangleEstimators {
  private static final Registry<TriangleEstimator> REGISTRY =
      new Registry<>(
          TriangleEstimator.class,
          "triangle estimator",
          TriangleEstimator::name,
          List.of(
              new WedgeSampling(),
              new Buriol(),
              new BuriolOnePass(),
              new IncidenceSampling(),
              new ReservoirSampling(),
              new ExactTriangles()));

  private TriangleEstimators() {}

  /**
   * Returns every estimator by its name, the built-in ones first. Plug-ins are found by the
   * thread's context class loader.
   *
   * @throws SluiceException if a plug-in cannot be loaded, or its name is unusable or taken
   */
  public static Map<String, TriangleEstimator> all() {
    return REGISTRY.all();
  }

  /**
   * Returns the estimator of this name.
   *
   * @throws SluiceException if there is none, or as {@link #all} does
   */
  public static TriangleEstimator named(String name) {
    return REGISTRY.named(name);
  }
}
