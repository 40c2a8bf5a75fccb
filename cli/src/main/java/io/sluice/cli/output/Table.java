package io.sluice.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Aligned columns of text. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Makes a table with one letter for each column: {@code l} aligns left and {@code r} right. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  /** Adds a row. A heading is a row like any other. */
  public Table row(String... cells) {
    rows.add(Arrays.stream(cells).map(Formats::printable).toList());
    return this;
  }

  /** Returns the lines, each ended by a newline. */
  public String render() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(alignment.charAt(column) == 'r' ? padding + cell : cell + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
