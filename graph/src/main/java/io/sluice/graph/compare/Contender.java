package io.sluice.graph.compare;

import io.sluice.graph.EdgeStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An algorithm with its settings, and the checks of its guarantee.
 *
 * @param <R> its result
 */
interface Contender<R> {
  /** An answer, and the interval in which the algorithm put the exact one. */
  record Claim(double value, double low, double high) {}

  String name();

  String guarantee();

  default OptionalInt samples() {
    return OptionalInt.empty();
  }

  /** Returns whether one trial says all that there is to say. */
  default boolean deterministic() {
    return false;
  }

  /** Runs the algorithm, and nothing else: this is what is timed. */
  R run(EdgeStream edges, long seed);

  Claim claim(R result);

  /** Returns what is wrong with one result, if that alone breaks the guarantee. */
  Optional<String> fault(R result, EdgeStream edges);

  /** Returns what is wrong with the trials together, for a guarantee that is a probability. */
  default Optional<String> fault(List<Trial> trials) {
    return Optional.empty();
  }
}
