package io.sluice.graph.internal.input;

/** Hears the names that a parser hashes, repeats included, on any number of threads at once. */
@FunctionalInterface
public interface NameSink {
  /** Takes a vertex and its name in UTF-8. The bytes are valid only during the call. */
  void accept(long vertex, byte[] bytes, int from, int to);
}
