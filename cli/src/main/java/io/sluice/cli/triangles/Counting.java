package io.sluice.cli.triangles;

import io.sluice.cli.command.Invocation;
import io.sluice.cli.output.Report;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.triangles.ExactTriangles;
import io.sluice.graph.triangles.LocalCounts;
import io.sluice.graph.triangles.OnePassEstimator;
import io.sluice.graph.triangles.SelfSizingEstimator;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleCounter;
import io.sluice.graph.triangles.TriangleReservoir;

/** Runs the algorithm that a request names on a stream. */
final class Counting {
  private final Request request;
  private final EdgeStream edges;
  private final Invocation invocation;
  private long records;

  Counting(Request request, EdgeStream edges, Invocation invocation) {
    this.request = request;
    this.edges = edges;
    this.invocation = invocation;
  }

  TriangleCount count(long seed) {
    if (request.window() > 0 || (request.exact() && request.every() > 0)) {
      return feed(reservoir(seed)).count(request.delta());
    }
    if (request.every() > 0 && request.estimator() instanceof OnePassEstimator onePass) {
      return feed(onePass.start(request.samples(), seed)).count(request.delta());
    }
    if (request.exact()) {
      return request.clique() == 3
          ? exactCounter().estimate(edges, request.samples(), seed)
          : TriangleCount.exactly(exactCounter().countCliques(edges, request.clique()), 0);
    }
    if (request.epsilon() > 0 && request.estimator() instanceof SelfSizingEstimator sizing) {
      return sizing.estimateWithin(edges, request.epsilon(), request.delta(), seed);
    }
    return request.estimator().estimate(edges, request.samples(), request.delta(), seed);
  }

  LocalCounts countLocal() {
    return request.exact() && request.window() == 0 && request.every() == 0
        ? exactCounter().countLocal(edges, request.clique())
        : feed(reservoir(invocation.seed())).localCounts(request.delta());
  }

  /** Gives the last report the number of records, as the running counts before it have. */
  Report withRecords(Report report) {
    return request.every() > 0 ? report.count("records", "records", records) : report;
  }

  private ExactTriangles exactCounter() {
    return new ExactTriangles().withThreads(invocation.threads());
  }

  /** A reservoir that never fills is an exact counter that can be queried at any time. */
  private TriangleReservoir reservoir(long seed) {
    TriangleReservoir.Builder builder =
        TriangleReservoir.builder(request.exact() ? Integer.MAX_VALUE : request.samples(), seed);
    if (request.window() > 0) {
      builder.window(request.window());
    }
    if (request.local()) {
      builder.local();
    }
    return builder.build();
  }

  private <C extends TriangleCounter> C feed(C counter) {
    if (request.every() == 0) {
      return TriangleCounter.feed(edges, counter);
    }
    RunningCounts running = new RunningCounts(request, counter, invocation);
    return TriangleCounter.feed(
        edges,
        counter,
        seen -> {
          records = seen;
          if (seen % request.every() == 0) {
            running.print(seen);
          }
        });
  }
}
