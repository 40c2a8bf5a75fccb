package io.sluice.cli.research.page;

import io.sluice.cli.output.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A table of values, described once for both the terminal and a page.
 *
 * @param <T> what a row shows
 */
public final class Grid<T> {
  record Column<T>(String heading, boolean numeric, Function<T, String> cell) {}

  private final List<T> rows;
  private final List<Column<T>> columns = new ArrayList<>();

  /** Makes a table with a row for each value, and no columns yet. */
  public Grid(List<T> rows) {
    this.rows = List.copyOf(rows);
  }

  /** Adds a column that is aligned left. */
  public Grid<T> text(String heading, Function<T, String> cell) {
    columns.add(new Column<>(heading, false, cell));
    return this;
  }

  /** Adds a column that is aligned right. */
  public Grid<T> number(String heading, Function<T, String> cell) {
    columns.add(new Column<>(heading, true, cell));
    return this;
  }

  /** Returns aligned lines for a terminal. */
  public String render() {
    StringBuilder alignment = new StringBuilder();
    columns.forEach(column -> alignment.append(column.numeric() ? 'r' : 'l'));
    Table table = new Table(alignment.toString());
    table.row(columns.stream().map(Column::heading).toArray(String[]::new));
    for (T row : rows) {
      table.row(columns.stream().map(column -> column.cell().apply(row)).toArray(String[]::new));
    }
    return table.render();
  }

  List<T> rows() {
    return rows;
  }

  List<Column<T>> columns() {
    return columns;
  }
}
