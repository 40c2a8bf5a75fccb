package io.sluice.graph;

import java.util.List;
import java.util.Map;

/**
 * How graph files were read. Where there are several, it describes the first that has records.
 *
 * @param format the form of the file
 * @param files how many files there are
 * @param containers what the text was packed in, outermost first, such as bzip2 and tar
 * @param entry the file that was read in an archive, or an empty string
 * @param encoding the character set, as far as the start of the file shows
 * @param delimiter what separates fields: space, tab, comma, semicolon or the character itself
 * @param header whether a row names the columns
 * @param columns for each of source, target, weight, time and sign that the file has, its column's
 *     name, or its number from 1
 * @param bipartite whether the file says that sources and targets are different vertices
 * @param skippedLines the number of bad lines that were skipped, once a pass has run
 */
public record InputSummary(
    GraphFormat format,
    int files,
    List<String> containers,
    String entry,
    String encoding,
    String delimiter,
    boolean header,
    Map<String, String> columns,
    boolean bipartite,
    long skippedLines) {}
