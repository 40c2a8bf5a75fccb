package io.sluice.spark.internal.run;

import com.google.common.base.Throwables;
import io.sluice.core.SluiceException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries a failure that a user can act on from a task to the driver. */
final class TaskFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Stands for the partition of a task that only merges. */
  static final int MERGING = -1;

  private final int partition;
  private final long heapMegabytes = Runtime.getRuntime().maxMemory() >> 20;

  /** A null cause means that memory ran out. */
  private TaskFailure(int partition, @Nullable SluiceException cause) {
    super(cause == null ? "out of memory" : cause.getMessage(), cause);
    this.partition = partition;
  }

  /** Runs a task. Spark would answer an OutOfMemoryError by ending the process. */
  static <T> T guard(int partition, Supplier<T> task) {
    try {
      return task.get();
    } catch (SluiceException e) {
      throw new TaskFailure(partition, e);
    } catch (OutOfMemoryError e) {
      throw new TaskFailure(partition, null);
    }
  }

  /** Returns the first partition that is not known to be free of a bad record. */
  static int partitionOf(Exception failure) {
    TaskFailure own = find(failure);
    return own == null || own.getCause() == null ? MERGING : own.partition;
  }

  /** Returns what the driver should throw for a job that failed. */
  static SluiceException explain(Exception failure, boolean local) {
    TaskFailure own = find(failure);
    if (own == null) {
      List<Throwable> chain = Throwables.getCausalChain(failure);
      String cause = chain.size() == 1 ? failure.getMessage() : chain.get(1).toString();
      return new SluiceException(
          "the Spark job failed: " + String.valueOf(cause).lines().findFirst().orElse(""), failure);
    }
    if (own.getCause() instanceof SluiceException cause) {
      return cause;
    }
    if (local) {
      throw new OutOfMemoryError("Java heap space, in a Spark task");
    }
    return new SluiceException(
        "an executor ran out of memory with a heap of "
            + own.heapMegabytes
            + " MiB; raise spark.executor.memory, or lower spark.executor.cores",
        failure);
  }

  private static @Nullable TaskFailure find(Exception failure) {
    for (Throwable link : Throwables.getCausalChain(failure)) {
      if (link instanceof TaskFailure own) {
        return own;
      }
    }
    return null;
  }
}
