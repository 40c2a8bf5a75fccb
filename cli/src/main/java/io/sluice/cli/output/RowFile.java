package io.sluice.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes a long result as TSV with no header, or by the file's extension as CSV with a header or as
 * a JSON list of objects.
 *
 * <p>CSV is for spreadsheets, so there a name that would run as a formula gets a leading
 * apostrophe. TSV and JSON keep every name as it is.
 */
public final class RowFile {
  /** Takes rows, whose cells are strings (users' text), numbers, booleans or null. */
  @FunctionalInterface
  public interface Sink {
    /** Writes one row. */
    void row(@Nullable Object... cells) throws IOException;
  }

  /** Produces the rows. */
  @FunctionalInterface
  public interface Rows {
    /** Sends every row to the sink. */
    void writeTo(Sink sink) throws IOException;
  }

  private static final Pattern FORMULA =
      Pattern.compile("(?!-?[0-9]+(\\.[0-9]+)?$)\\s*[=+\\-@].*", Pattern.DOTALL);

  private RowFile() {}

  /** Writes the file, whole or not at all. */
  public static void write(Path path, List<String> columns, Rows rows) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    OutputFile.write(
        path,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          if (name.endsWith(".json")) {
            writeJson(text, columns, rows);
          } else if (name.endsWith(".csv")) {
            CSVFormat.RFC4180.printRecord(text, columns.toArray());
            rows.writeTo(cells -> CSVFormat.RFC4180.printRecord(text, texts(cells, true)));
          } else {
            CSVFormat tsv =
                CSVFormat.DEFAULT.builder().setDelimiter('\t').setRecordSeparator('\n').get();
            rows.writeTo(cells -> tsv.printRecord(text, texts(cells, false)));
          }
          text.flush();
        });
  }

  private static void writeJson(Writer text, List<String> columns, Rows rows) throws IOException {
    JsonWriter json = new JsonWriter(text).beginArray();
    rows.writeTo(
        cells -> {
          json.beginObject();
          for (int i = 0; i < cells.length; i++) {
            Json.write(json.name(columns.get(i)), cells[i]);
          }
          json.endObject();
        });
    json.endArray();
    text.write('\n');
  }

  private static Object[] texts(@Nullable Object[] cells, boolean spreadsheet) {
    Object[] texts = new Object[cells.length];
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      if (cell instanceof Double number) {
        texts[i] = Double.isFinite(number) ? Formats.exact(number) : "";
      } else if (spreadsheet && cell instanceof String name && FORMULA.matcher(name).matches()) {
        texts[i] = "'" + name;
      } else {
        texts[i] = cell == null ? "" : cell;
      }
    }
    return texts;
  }
}
