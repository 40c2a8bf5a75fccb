package io.sluice.core.internal.text;

import io.sluice.core.SluiceException;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The parts that local files, folders and streams stand for. */
public final class Parts {
  private Parts() {}

  /** Returns a file or a named pipe, or the data files in and below a folder in order of name. */
  public static List<Part> of(Path path) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        return List.of(new LocalFile(path, attributes));
      }
      List<Part> parts = new ArrayList<>();
      addFolder(path, parts);
      if (parts.isEmpty()) {
        throw new SluiceException(path + ": the folder has no data files");
      }
      return parts;
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  /** Returns a stream as a pipe. The caller closes the stream. */
  public static Part of(InputStream in, String name) {
    return new Pipe(in, name);
  }

  /**
   * Returns whether a file in a folder is bookkeeping, such as _SUCCESS, a checksum or a README.
   */
  public static boolean isBookkeeping(String fileName) {
    return fileName.startsWith("_") || Archives.isAside(fileName);
  }

  /** Returns the order of a folder's files: by name, with part-2 before part-10. */
  public static Comparator<String> nameOrder() {
    Pattern digits = Pattern.compile("[0-9]{1,20}");
    return Comparator.comparing(
            (String name) ->
                digits
                    .matcher(name)
                    .replaceAll(run -> "0".repeat(20 - run.group().length()) + run.group()))
        .thenComparing(Comparator.naturalOrder());
  }

  private static void addFolder(Path folder, List<Part> parts) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    }
    children.sort(Comparator.comparing(Path::toString, nameOrder()));
    for (Path child : children) {
      if (!isBookkeeping(String.valueOf(child.getFileName()))) {
        BasicFileAttributes attributes = Files.readAttributes(child, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
          addFolder(child, parts);
        } else {
          parts.add(new LocalFile(child, attributes));
        }
      }
    }
  }

  /** Puts a failure to read into a user's words. */
  static SluiceException unreadable(String name, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      reason = failure.getReason();
    } else if (cause instanceof EOFException) {
      reason = "it ends too early";
    } else {
      reason = Objects.requireNonNullElse(cause.getMessage(), "an input error");
    }
    return new SluiceException("cannot read " + name + ": " + reason, cause);
  }

  private record LocalFile(Path path, BasicFileAttributes first) implements Part {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public long size() {
      return first.isRegularFile() ? first.size() : PIPE;
    }

    @Override
    public InputStream stream() throws IOException {
      // A channel's stream cannot tell how much a pipe has ready.
      return first.isRegularFile()
          ? Files.newInputStream(path)
          : new FileInputStream(path.toFile());
    }

    @Override
    public Reader reader() throws IOException {
      FileChannel channel = FileChannel.open(path);
      return new Reader() {
        @Override
        public int read(long position, byte[] into, int offset, int length) throws IOException {
          return channel.read(ByteBuffer.wrap(into, offset, length), position);
        }

        @Override
        public void close() throws IOException {
          channel.close();
        }
      };
    }

    @Override
    public boolean changed() {
      if (!first.isRegularFile()) {
        return false;
      }
      try {
        BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
        return now.size() != first.size()
            || !now.lastModifiedTime().equals(first.lastModifiedTime())
            || !Objects.equals(now.fileKey(), first.fileKey());
      } catch (IOException e) {
        return true;
      }
    }
  }

  private record Pipe(InputStream in, String name) implements Part {
    @Override
    public long size() {
      return PIPE;
    }

    @Override
    public InputStream stream() {
      return new FilterInputStream(in) {
        @Override
        public void close() {}
      };
    }

    @Override
    public Reader reader() throws IOException {
      throw new IOException("a pipe can be read only from its start");
    }
  }
}
