package io.sluice.graph.internal.input;

import io.sluice.core.internal.text.TextOptions;
import io.sluice.graph.GraphFormat;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a graph file. Whatever is null is detected.
 *
 * @param text how to get lines from bytes
 * @param format the form of the file
 * @param delimiter what separates fields
 * @param header whether a row names the columns
 * @param roles the columns
 * @param weighted whether weights are wanted
 */
public record ReadOptions(
    TextOptions text,
    @Nullable GraphFormat format,
    @Nullable Character delimiter,
    @Nullable Boolean header,
    Roles roles,
    boolean weighted)
    implements Serializable {

  /** Columns, each by its name or its number from 1. */
  public record Roles(
      @Nullable String source,
      @Nullable String target,
      @Nullable String weight,
      @Nullable String time,
      @Nullable String sign)
      implements Serializable {

    List<String> given() {
      List<String> given = new ArrayList<>();
      for (String column : new @Nullable String[] {source, target, weight, time, sign}) {
        if (column != null) {
          given.add(column);
        }
      }
      return given;
    }
  }
}
