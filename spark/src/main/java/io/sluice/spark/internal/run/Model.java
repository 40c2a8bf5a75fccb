package io.sluice.spark.internal.run;

import io.sluice.core.internal.run.Buffer;
import io.sluice.core.pass.Batch;
import java.io.Serializable;

/**
 * A kind of record: edges or items.
 *
 * @param <B> the batch that passes see
 * @param <W> the buffer behind it
 */
public interface Model<B extends Batch, W extends Buffer> extends Serializable {
  /** Returns an empty buffer that asks the cursor where it is in the stream. */
  W newBuffer(Cursor cursor);

  /** Returns a buffer as passes see it. */
  B view(W buffer);

  /** Returns the sum of a hash of each record, which thus does not depend on their order. */
  long digest(W buffer);
}
