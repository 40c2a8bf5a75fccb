package io.sluice.core.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells by their names which of an archive's files is the data. */
final class Archives {
  /** The rank of a file that is not data. */
  static final int ASIDE = 0;

  /** The rank of a file that nothing can outrank. */
  static final int CERTAIN = 4;

  private static final Set<String> ASIDE_NAMES =
      Set.of("readme", "license", "licence", "copying", "citation", "changelog", "md5sums");
  private static final Set<String> ASIDE_EXTENSIONS =
      Set.of("md", "html", "htm", "pdf", "png", "jpg", "crc", "md5", "sha1", "sha256", "bib");
  private static final Set<String> GRAPH_EXTENSIONS =
      Set.of("edges", "edgelist", "el", "mtx", "gr", "col", "clq", "graph", "metis", "net");
  private static final Set<String> TABLE_EXTENSIONS = Set.of("txt", "csv", "tsv", "dat");
  private static final List<String> VERTEX_WORDS =
      List.of("node", "vertex", "vertices", "label", "feat", "attr", "coord");

  /** Tables with a row for each edge, or their count, and not its ends. */
  private static final Pattern ABOUT_EDGES =
      Pattern.compile("edge[-_.](label|attr|feat)|num[-_]edge");

  private Archives() {}

  /** Returns "zip" or "tar" for an archive that starts with these bytes, or else "". */
  static String kind(byte[] head) {
    if (Bytes.has(head, 0, "PK\003\004") || Bytes.has(head, 0, "PK\005\006")) {
      return "zip";
    }
    return Bytes.has(head, 257, "ustar\0") || Bytes.has(head, 257, "ustar  \0") ? "tar" : "";
  }

  /** Returns whether a file is hidden, or is documentation. */
  static boolean isAside(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.startsWith(".")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini")
        || name.startsWith("meta.")
        || name.startsWith("ent.")
        || ASIDE_NAMES.contains(stem(name))
        || (!name.startsWith("out.") && ASIDE_EXTENSIONS.contains(extension(name)));
  }

  /** Ranks an entry: the higher, the likelier it is the data. */
  static int rank(String entry) {
    String path = entry.toLowerCase(Locale.ROOT);
    String name = fileName(path);
    if (path.contains("__macosx/") || Parts.isBookkeeping(name)) {
      return ASIDE;
    }
    boolean graph = GRAPH_EXTENSIONS.contains(extension(name));
    // KONECT's out.NAME, and SuiteSparse's NAME/NAME.mtx beside NAME/NAME_b.mtx.
    if (name.startsWith("out.")
        || (graph && ("/" + path).endsWith("/" + stem(name) + "/" + name))) {
      return CERTAIN;
    }
    if (!graph && ABOUT_EDGES.matcher(name).find()) {
      return 1;
    }
    if (graph || name.contains("edge") || name.contains("links")) {
      return 3;
    }
    return !isAboutVertices(name) && TABLE_EXTENSIONS.contains(extension(name)) ? 2 : 1;
  }

  static boolean isAboutVertices(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return !name.contains("edge") && VERTEX_WORDS.stream().anyMatch(name::contains);
  }

  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** Returns the extension of a file name, in lower case, passing over that of its compression. */
  static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String last = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    return switch (last) {
      case "gz", "bz2", "xz", "zst" -> extension(fileName.substring(0, dot));
      default -> last;
    };
  }

  private static String stem(String fileName) {
    int dot = fileName.indexOf('.');
    return dot < 0 ? fileName : fileName.substring(0, dot);
  }
}
