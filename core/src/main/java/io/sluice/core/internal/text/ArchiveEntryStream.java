package io.sluice.core.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The data file in a zip or tar stream. At its end the rest of the archive is read too, so that
 * neither damage nor a second data file goes unseen.
 */
final class ArchiveEntryStream extends InputStream {
  private static final int NAMES_SHOWN = 5;

  private final InputStream source;
  private final ArchiveInputStream<?> archive;
  private final boolean named;
  private final ArchiveEntry entry;
  private final CRC32 checksum = new CRC32();
  private boolean ended;

  /** Opens the entry with this name, or else the first that may be data. */
  ArchiveEntryStream(String kind, InputStream in, @Nullable String name) throws IOException {
    source = new BufferedInputStream(in, 1 << 16);
    archive = open(kind, source);
    named = name != null;
    List<String> passed = new ArrayList<>();
    ArchiveEntry next = nextFile(archive);
    for (; next != null && !wanted(next.getName(), name); next = nextFile(archive)) {
      passed.add(next.getName());
    }
    if (next == null) {
      throw new Refusal(
          (named
                  ? "the archive has no entry '" + name + "'"
                  : "the archive is truncated or has no data file")
              + (passed.isEmpty() ? "" : "; name one of " + some(passed) + " with --entry"));
    }
    if (!archive.canReadEntryData(next)) {
      throw new Refusal(
          next.getName() + " is encrypted or packed by a rare method; extract it first");
    }
    entry = next;
  }

  /** Returns the name of the likeliest data file, reading as much of the archive as that takes. */
  static @Nullable String choose(String kind, InputStream in) throws IOException {
    ArchiveInputStream<?> archive = open(kind, new BufferedInputStream(in, 1 << 16));
    List<String> best = new ArrayList<>();
    int bestRank = Archives.ASIDE + 1;
    for (ArchiveEntry next = nextFile(archive); next != null; next = nextFile(archive)) {
      int rank = Archives.rank(next.getName());
      if (rank > bestRank) {
        best.clear();
        bestRank = rank;
      }
      if (rank == bestRank) {
        best.add(next.getName());
      }
    }
    if (best.size() > 1) {
      throw several(best);
    }
    return best.isEmpty() ? null : best.get(0);
  }

  private static ArchiveInputStream<?> open(String kind, InputStream in) {
    return kind.equals("zip")
        ? new ZipArchiveInputStream(in, "UTF-8", true, true)
        : new TarArchiveInputStream(in, "UTF-8");
  }

  private static @Nullable ArchiveEntry nextFile(ArchiveInputStream<?> archive) throws IOException {
    ArchiveEntry next = archive.getNextEntry();
    while (next != null && next.isDirectory()) {
      next = archive.getNextEntry();
    }
    if (next != null && next.getName().matches("xl/.*|\\[Content_Types].xml|mimetype")) {
      throw new Refusal("it is a spreadsheet or document (xlsx, ods); save the sheet as CSV");
    }
    return next;
  }

  private static boolean wanted(String entry, @Nullable String name) {
    return name == null
        ? Archives.rank(entry) > Archives.ASIDE
        : entry.equals(name) || (!name.contains("/") && entry.endsWith("/" + name));
  }

  private static Refusal several(List<String> names) {
    return new Refusal(
        "the archive has several files that may be the data ("
            + some(names)
            + "); name one with --entry, or extract them and give the folder");
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
        + (names.size() > NAMES_SHOWN ? ", ..." : "");
  }

  String name() {
    return entry.getName();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = ended ? -1 : archive.read(into, offset, length);
    if (count >= 0) {
      checksum.update(into, offset, count);
    } else if (!ended) {
      ended = true;
      checkRest();
    }
    return count;
  }

  private void checkRest() throws IOException {
    for (ArchiveEntry next = nextFile(archive); next != null; next = nextFile(archive)) {
      if (!named && Archives.rank(next.getName()) >= Archives.rank(name())) {
        throw several(List.of(name(), next.getName()));
      }
    }
    // A zip entry's checksum may follow its data, so it is known only now.
    if (entry instanceof ZipArchiveEntry zipped && zipped.getCrc() != checksum.getValue()) {
      throw new IOException("the checksum of " + name() + " is wrong");
    }
    source.transferTo(OutputStream.nullOutputStream());
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
