package io.sluice.spark.internal.run;

import io.sluice.core.SluiceException;
import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an error in the partitions before one that failed. A job stops at whichever error comes
 * first in time, and the user should get the one that comes first in the input.
 */
record FirstError<R>(Job<R, ?> failed, int partition) implements Job<R, FirstError.Found> {
  record Found(@Nullable SluiceException error) implements Serializable {}

  @Override
  public Found fold(int earlier, Iterator<R> rows) {
    try {
      if (earlier < partition) {
        failed.fold(earlier, rows);
      }
      return new Found(null);
    } catch (SluiceException e) {
      return new Found(e);
    }
  }

  @Override
  public Found merge(Found left, Found right) {
    return left.error() == null ? right : left;
  }
}
