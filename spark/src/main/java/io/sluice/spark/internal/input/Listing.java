package io.sluice.spark.internal.input;

import io.sluice.core.SluiceException;
import io.sluice.core.internal.text.Parts;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** Lists the files that Hadoop paths stand for, by the same rules as local folders. */
public final class Listing {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:/");
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  private final SerializableConfiguration hadoop;
  private final List<HadoopFile> files = new ArrayList<>();

  private Listing(Configuration hadoop) {
    this.hadoop = new SerializableConfiguration(hadoop);
  }

  /** Returns the data files of each file, folder or glob, in order. */
  public static List<HadoopFile> of(List<String> paths, Configuration hadoop) {
    Listing listing = new Listing(hadoop);
    for (String path : paths) {
      try {
        listing.add(path);
      } catch (IOException | IllegalArgumentException e) {
        throw new SluiceException("cannot read " + path + ": " + firstLine(e), e);
      } catch (SluiceException e) {
        throw e;
      } catch (RuntimeException e) {
        if (!(e.getCause() instanceof ClassNotFoundException missing)) {
          throw e;
        }
        throw new SluiceException(
            "cannot read " + path + ": " + firstLine(missing) + "; add its connector's jars", e);
      }
    }
    return listing.files;
  }

  private static String firstLine(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }

  private void add(String name) throws IOException {
    // Hadoop would take whatever precedes any colon for a scheme.
    Path path = SCHEME.matcher(name).lookingAt() ? new Path(name) : new Path(null, null, name);
    FileSystem system = HadoopFile.systemOf(path, hadoop.value());
    int before = files.size();
    FileStatus status;
    try {
      status = system.getFileStatus(path);
    } catch (FileNotFoundException e) {
      if (!GLOB.matcher(name).find()) {
        throw new SluiceException("cannot read " + name + ": no such file", e);
      }
      FileStatus[] matches = system.globStatus(path);
      for (FileStatus match : data(matches == null ? new FileStatus[0] : matches)) {
        URI uri = match.getPath().toUri();
        addTree(isLocal(uri) ? uri.getPath() : match.getPath().toString(), match, system);
      }
      if (files.size() == before) {
        throw new SluiceException(name + ": the pattern matches no data files", e);
      }
      return;
    }
    addTree(name, status, system);
    if (files.size() == before) {
      throw new SluiceException(name + ": the folder has no data files");
    }
  }

  private void addTree(String name, FileStatus status, FileSystem system) throws IOException {
    if (status.isDirectory()) {
      String folder = name.endsWith("/") ? name : name + "/";
      for (FileStatus child : data(system.listStatus(status.getPath()))) {
        addTree(folder + child.getPath().getName(), child, system);
      }
      return;
    }
    URI uri = status.getPath().toUri();
    if (isLocal(uri) && !Files.isRegularFile(java.nio.file.Path.of(uri.getPath()))) {
      throw new SluiceException(name + ": Spark cannot read a pipe; save it to a file first");
    }
    files.add(new HadoopFile(name, uri, status.getLen(), status.getModificationTime(), hadoop));
  }

  /** Returns whether a file is in this machine's own file system. */
  static boolean isLocal(URI uri) {
    return "file".equals(uri.getScheme());
  }

  private static List<FileStatus> data(FileStatus[] entries) {
    return Arrays.stream(entries)
        .filter(entry -> !Parts.isBookkeeping(entry.getPath().getName()))
        .sorted(Comparator.comparing(entry -> entry.getPath().toString(), Parts.nameOrder()))
        .toList();
  }
}
