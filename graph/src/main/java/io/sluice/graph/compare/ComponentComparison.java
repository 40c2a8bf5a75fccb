package io.sluice.graph.compare;

import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.connectivity.Components;
import io.sluice.graph.connectivity.Connectivity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holds the ways of finding components to the exact partition of the final graph. That is JGraphT's
 * where the graph is small enough, and otherwise that of union-find.
 *
 * <p>A method breaks its guarantee if it puts any vertex in the wrong component, miscounts, or is
 * wrong about bipartiteness. Sketches that report their own failure have broken nothing.
 */
public final class ComponentComparison {
  /** A way of finding components. */
  public enum Method {
    /** Union-find, which takes no deletions. */
    UNION_FIND("union-find", 1),

    /** Linear sketches, in one pass. */
    SKETCH("sketch", 1),

    /** Smaller sketches, in as many passes as they need. */
    MULTI_PASS_SKETCH("multi-pass-sketch", 64);

    private final String label;
    private final int passes;

    Method(String label, int passes) {
      this.label = label;
      this.passes = passes;
    }

    /** Returns its name in a row. */
    public String label() {
      return label;
    }
  }

  private ComponentComparison() {}

  /**
   * Runs each method.
   *
   * @throws io.sluice.core.SluiceException if the input is bad, or the exact answer would take too
   *     much time or memory
   */
  public static Comparison run(EdgeStream edges, List<Method> methods, Experiment experiment) {
    Bench bench = new Bench(edges, experiment);
    Subject subject = bench.subject;
    Optional<Partition> theirs =
        bench.askJGraphT(
            graph ->
                Optional.of(
                    Partition.of(graph.components(), graph.bipartite(), edges.declaredVertices())));
    Partition exact = theirs.orElseGet(() -> bench.exactly(() -> byUnionFind(subject)));
    return bench.run(
        (double) exact.count(),
        theirs.isPresent() ? "jgrapht" : "sluice",
        order -> {
          List<Contender<?>> contenders = new ArrayList<>();
          for (Method method : methods) {
            contenders.add(new Finder(method, exact, subject.deletes(order), subject));
          }
          return contenders;
        });
  }

  private static Partition byUnionFind(Subject subject) {
    return Partition.of(Connectivity.components(new View(subject.finalGraph(), false), 0));
  }

  private record Finder(Method method, Partition exact, boolean deletes, Subject subject)
      implements Contender<Components> {
    @Override
    public String name() {
      return method.label;
    }

    @Override
    public String guarantee() {
      return deterministic() ? "exact" : "exact, or says that it failed";
    }

    @Override
    public boolean deterministic() {
      return method == Method.UNION_FIND;
    }

    @Override
    public Components run(EdgeStream edges, long seed) {
      boolean sketch = method != Method.UNION_FIND;
      if (deletes && !sketch) {
        throw new DeletionException("the input has deletions, which only the sketches take");
      }
      return Connectivity.components(new View(edges, sketch), method.passes, seed);
    }

    @Override
    public Claim claim(Components found) {
      double count = (double) found.count();
      return new Claim(count, count, count);
    }

    @Override
    public Optional<String> fault(Components found, EdgeStream edges) {
      return exact.difference(found, subject::name);
    }
  }
}
