package io.sluice.graph.compare;

import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.ExactTriangles;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleEstimator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Holds triangle estimators to the exact count. That is JGraphT's where the graph is small enough,
 * and otherwise that of {@link ExactTriangles}.
 *
 * <p>An estimator breaks its guarantee if it calls a wrong count exact, if its 95% intervals miss
 * far too often, or if its guarantee starts with "unbiased" and its estimates are far too high, or
 * steadily too low.
 */
public final class TriangleComparison {
  private TriangleComparison() {}

  /**
   * Runs each estimator with each number of samples.
   *
   * @throws io.sluice.core.SluiceException if the input is bad, or the exact count would take too
   *     much time or memory
   */
  public static Comparison run(
      EdgeStream edges,
      List<? extends TriangleEstimator> estimators,
      List<SampleSize> sizes,
      Experiment experiment) {
    Bench bench = new Bench(edges, experiment);
    Subject subject = bench.subject;
    Optional<Long> theirs = bench.askJGraphT(JGraphTAnswers::triangles);
    ExactTriangles ours = new ExactTriangles().withThreads(experiment.threads);
    double exact = theirs.orElseGet(() -> bench.exactly(() -> ours.count(edges))).doubleValue();
    int[] samples =
        sizes.stream().mapToInt(size -> size.resolve(subject.edges())).distinct().toArray();
    return bench.run(
        exact,
        theirs.isPresent() ? "jgrapht" : "sluice",
        order -> {
          List<Contender<?>> contenders = new ArrayList<>();
          boolean deletes = subject.deletes(order);
          for (TriangleEstimator estimator : estimators) {
            if (estimator instanceof ExactTriangles counter) {
              TriangleEstimator limited = counter.withThreads(experiment.threads);
              contenders.add(new Estimator(limited, OptionalInt.empty(), exact, deletes));
            } else {
              for (int count : samples) {
                contenders.add(new Estimator(estimator, OptionalInt.of(count), exact, deletes));
              }
            }
          }
          return contenders;
        });
  }

  private record Estimator(
      TriangleEstimator estimator, OptionalInt samples, double exact, boolean deletes)
      implements Contender<TriangleCount> {
    @Override
    public String name() {
      return estimator.name();
    }

    @Override
    public String guarantee() {
      return String.valueOf(estimator.guarantee());
    }

    @Override
    public boolean deterministic() {
      return samples.isEmpty();
    }

    @Override
    public TriangleCount run(EdgeStream edges, long seed) {
      return estimator.estimate(edges, samples.orElse(1), seed);
    }

    @Override
    public Claim claim(TriangleCount count) {
      return new Claim(count.estimate(), count.low(), count.high());
    }

    @Override
    public Optional<String> fault(TriangleCount count, EdgeStream edges) {
      return count.exact() && count.estimate() != exact
          ? Optional.of("it gave " + Bench.plain(count.estimate()) + " as the exact count")
          : Optional.empty();
    }

    @Override
    public Optional<String> fault(List<Trial> trials) {
      // Under deletions an unbiased estimate can be negative, which the test of bias rules out.
      boolean testBias = guarantee().startsWith("unbiased") && !deletes;
      return Evidence.againstCoverage(trials, exact)
          .or(() -> testBias ? Evidence.againstUnbiasedness(trials, exact) : Optional.empty())
          .or(() -> testBias ? Evidence.ofShortfall(trials, exact) : Optional.empty());
    }
  }
}
