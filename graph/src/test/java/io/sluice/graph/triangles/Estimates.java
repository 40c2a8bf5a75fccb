package io.sluice.graph.triangles;

import io.sluice.core.testing.Chance;
import io.sluice.graph.testing.Graphs.Edge;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** The counts of many seeds, and what should be true of them. */
record Estimates(String claim, List<TriangleCount> counts) {
  static Estimates of(String claim, int seeds, LongFunction<TriangleCount> estimate) {
    return new Estimates(claim, LongStream.rangeClosed(1, seeds).mapToObj(estimate).toList());
  }

  static <C extends TriangleCounter> C fed(C counter, List<Edge> records) {
    for (Edge record : records) {
      if (record.deleted()) {
        counter.delete(record.source(), record.target());
      } else {
        counter.add(record.source(), record.target());
      }
    }
    return counter;
  }

  double[] values() {
    return counts.stream().mapToDouble(TriangleCount::estimate).toArray();
  }

  Estimates assertUnbiased(double truth, double detectable) {
    Chance.assertUnbiased(claim, values(), truth, detectable);
    return this;
  }

  /** Asserts that the 95% intervals hold the truth that often. */
  Estimates assertCovers(double truth) {
    Chance.assertHolds(
        claim,
        0.05,
        counts.size(),
        seed ->
            counts.get((int) seed - 1).low() <= truth
                && truth <= counts.get((int) seed - 1).high());
    return this;
  }

  /** Returns the intervals' mean width, as a multiple of what the estimates' spread calls for. */
  double slack(double truth) {
    double width = Chance.mean(counts.stream().mapToDouble(c -> c.high() - c.low()).toArray());
    return width / (2 * 1.96 * truth * Chance.relativeRmse(values(), truth));
  }
}
