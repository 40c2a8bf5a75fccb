package io.sluice.graph.internal.registry;

import io.sluice.core.SluiceException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * The algorithms for one problem: the built-in ones, and those that jars add as services.
 *
 * @param <T> the service
 * @param service its class
 * @param noun what errors call one of them
 * @param naming gives an algorithm's name
 * @param builtIn Sluice's own
 */
public record Registry<T>(
    Class<T> service, String noun, Function<T, String> naming, List<T> builtIn) {

  /** Returns every algorithm by its name, the built-in ones first. */
  public Map<String, T> all() {
    Map<String, T> byName = new LinkedHashMap<>();
    for (T algorithm : builtIn) {
      byName.put(naming.apply(algorithm), algorithm);
    }
    try {
      for (T plugIn : ServiceLoader.load(service)) {
        String name = nameOf(plugIn);
        T holder = byName.putIfAbsent(name, plugIn);
        if (holder != null) {
          throw broken(
              plugIn, "is named '" + name + "', as " + holder.getClass().getName() + " is already");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new SluiceException(
          "cannot load a "
              + noun
              + ": "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")")
              + "; fix its jar, or take it off the class path",
          e);
    }
    return Collections.unmodifiableMap(byName);
  }

  /** Returns the algorithm of this name. A built-in one is found without loading any plug-in. */
  public T named(String name) {
    for (T algorithm : builtIn) {
      if (naming.apply(algorithm).equals(name)) {
        return algorithm;
      }
    }
    Map<String, T> all = all();
    T plugIn = all.get(name);
    if (plugIn == null) {
      throw new SluiceException(
          "no %s is named '%s'; choose one of %s"
              .formatted(noun, name, String.join(", ", all.keySet())));
    }
    return plugIn;
  }

  private String nameOf(T plugIn) {
    String name;
    try {
      name = naming.apply(plugIn);
    } catch (RuntimeException e) {
      throw broken(plugIn, "throws " + e + " when asked for its name");
    }
    // Names are given in comma-separated lists.
    if (name == null || name.isBlank() || name.contains(",") || !name.equals(name.strip())) {
      throw broken(plugIn, "has a name that is empty, has a comma, or has space around it");
    }
    return name;
  }

  private SluiceException broken(T plugIn, String fault) {
    return new SluiceException(
        "the %s %s %s; change its name(), or take its jar off the class path"
            .formatted(noun, plugIn.getClass().getName(), fault));
  }
}
