package io.sluice.core.internal.text;

/** Recognises files that are not text, so as to say what to do with them. */
final class BinaryForms {
  /** The first bytes of each form, and what to tell its owner. */
  private static final String[][] FORMS = {
    {"PAR1\025", "a Parquet file; export the columns as CSV (DuckDB, pandas and Spark all can)"},
    {"ARROW1\0", "an Arrow file; export the columns as CSV"},
    {"Obj\001", "an Avro file; export the columns as CSV"},
    {"\320\317\021\340", "an Excel workbook (xls); save the sheet as CSV"},
    {"SQLite format 3", "an SQLite database; export the table as CSV"},
    {"\223NUMPY", "a NumPy array; write it as text with numpy.savetxt"},
    {"\211HDF", "an HDF5 file; export the data as CSV"},
    {"MATLAB 5.0", "a MATLAB file; save it in Matrix Market form or as CSV"},
    {"%PDF-", "a PDF document; give the data file itself"},
    {"7z\274\257", "a 7-Zip archive; extract it first"},
    {"Rar!\032", "a RAR archive; extract it first"},
    {"\004\"M\030", "compressed with LZ4; pipe it through 'lz4 -dc'"},
    {"\037\235", "compressed with compress (.Z); pipe it through 'gzip -dc'"},
    {
      "version https://git-lfs",
      "a Git LFS pointer, not the data; fetch the file with 'git lfs pull'"
    },
  };

  private BinaryForms() {}

  /** Refuses a known form. */
  static void refuseKnown(byte[] head) throws Refusal {
    for (String[] form : FORMS) {
      if (Bytes.has(head, 0, form[0])) {
        throw new Refusal("it is " + form[1]);
      }
    }
  }
}
