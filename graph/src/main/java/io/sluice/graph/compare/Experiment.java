package io.sluice.graph.compare;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.graph.generate.EdgeOrder;
import java.time.Duration;
import java.util.List;

/**
 * How algorithms are to be run. Instances are immutable.
 *
 * <pre>{@code
 * Experiment.of(50, 1).inOrders(List.of(EdgeOrder.ORIGINAL, EdgeOrder.RANDOM))
 * }</pre>
 */
public final class Experiment {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofMinutes(5);

  final int trials;
  final long seed;
  final List<EdgeOrder> orders;
  final boolean simplified;
  final Duration timeLimit;
  final int threads;

  private Experiment(
      int trials,
      long seed,
      List<EdgeOrder> orders,
      boolean simplified,
      Duration timeLimit,
      int threads) {
    checkArgument(trials > 0, "trials must be positive: %s", trials);
    checkArgument(!orders.isEmpty(), "there must be an order");
    checkArgument(timeLimit.compareTo(Duration.ZERO) > 0, "the time limit must be positive");
    checkArgument(threads > 0, "threads must be positive: %s", threads);
    this.trials = trials;
    this.seed = seed;
    this.orders = List.copyOf(orders);
    this.simplified = simplified;
    this.timeLimit = timeLimit;
    this.threads = threads;
  }

  /** Runs each algorithm on the stream as it is, with seeds {@code seed}, {@code seed + 1}… */
  public static Experiment of(int trials, long seed) {
    return new Experiment(
        trials,
        seed,
        List.of(EdgeOrder.ORIGINAL),
        false,
        DEFAULT_TIME_LIMIT,
        Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs in each of these orders. All but the original are replayed from memory. Random order is
   * drawn anew for each trial, and like sorted order it keeps every record, with each deletion
   * after its insertion. Incidence order lists the final simple graph from both ends.
   */
  public Experiment inOrders(List<EdgeOrder> orders) {
    return new Experiment(trials, seed, orders, simplified, timeLimit, threads);
  }

  /** Runs on the final simple graph, from memory, rather than on raw records. */
  public Experiment simplified() {
    return new Experiment(trials, seed, orders, true, timeLimit, threads);
  }

  /** Allows this long for the exact answer, and for each trial. The default is five minutes. */
  public Experiment withTimeLimit(Duration timeLimit) {
    return new Experiment(trials, seed, orders, simplified, timeLimit, threads);
  }

  /** Uses this many threads for the exact answer and for replays. The default is all cores. */
  public Experiment withThreads(int threads) {
    return new Experiment(trials, seed, orders, simplified, timeLimit, threads);
  }
}
