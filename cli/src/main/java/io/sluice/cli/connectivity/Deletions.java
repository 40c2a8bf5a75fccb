package io.sluice.cli.connectivity;

import io.sluice.cli.command.Flags;
import io.sluice.cli.command.Invocation;
import io.sluice.core.SluiceException;
import io.sluice.core.pass.DeletionException;
import io.sluice.graph.EdgeStream;
import java.util.function.Supplier;
import org.apache.commons.cli.Option;

/** What this package's commands say about deletions. */
final class Deletions {
  private Deletions() {}

  static Option passesOption() {
    return Flags.value(
        "passes", "P", "under deletions, the most passes (default 1); 2 or more save memory");
  }

  static void adviseOnMemory(Invocation invocation, EdgeStream edges, int passes) {
    if (edges.signed()) {
      invocation.adviseOnMemory(passes == 1 ? "use --passes 4" : "lower --threads");
    }
  }

  /** Runs an algorithm that takes no deletions, and names what does if it meets one. */
  static <R> R refuse(Supplier<R> algorithm) {
    try {
      return algorithm.get();
    } catch (DeletionException e) {
      throw new SluiceException(
          e.getMessage()
              + "; 'components' takes deletions, and its --forest joins the same vertices",
          e);
    }
  }
}
