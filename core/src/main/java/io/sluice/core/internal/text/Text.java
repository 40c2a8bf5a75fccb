package io.sluice.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sluice.core.SluiceException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One part as text: out of its containers, and in UTF-8 unless it is in an unmarked code page. */
public final class Text implements AutoCloseable {
  private static final int MOST_CONTAINERS = 4;

  private final Part part;
  private final TextOptions options;
  private final List<String> containers = new ArrayList<>();
  private @Nullable String chosenEntry;
  private @Nullable String entry;
  private @Nullable Charset charset;
  private @Nullable Sample sample;
  private boolean legacy;
  private int start;

  /** A pipe, between the look at its first bytes and the one reading. */
  private @Nullable InputStream waiting;

  private volatile long bytesRead;

  private Text(Part part, TextOptions options) {
    this.part = part;
    this.options = options;
    this.chosenEntry = options.entry();
  }

  /** Looks at the start of a part. Only a pipe stays open, until it is read or this is closed. */
  public static Text open(Part part, TextOptions options) {
    Text text = new Text(part, options);
    try {
      text.look();
    } catch (IOException e) {
      text.close();
      throw text.failure(e);
    }
    return text;
  }

  private void look() throws IOException {
    Lookahead in = unwrap();
    byte[] head = in.peek();
    if (Encodings.looksBinary(head)) {
      throw new Refusal("it is binary data, not text; export it as CSV, or set --encoding");
    }
    if (options.entry() != null && entry == null) {
      throw new Refusal("it is not a zip or tar archive, so --entry does not apply");
    }
    start = Bytes.has(head, 0, Encodings.UTF_8_MARK) ? 3 : 0;
    sample = new Sample(this, head, in.ended());
    legacy = charset == null && !sample.isUtf8();
    if (!isPipe()) {
      close();
    }
  }

  /** Opens the text at its start, and leaves it in {@link #waiting} so that it gets closed. */
  private Lookahead unwrap() throws IOException {
    containers.clear();
    entry = null;
    bytesRead = 0;
    Lookahead in = hold(new Lookahead(new Counted(part.stream()), isPipe()));
    while (containers.size() < MOST_CONTAINERS) {
      Compression compression = Compression.of(in.peek());
      String archive = entry == null ? Archives.kind(in.peek()) : "";
      if (compression != null) {
        containers.add(compression.label());
        in = hold(new Lookahead(compression.open(in), false));
      } else if (!archive.isEmpty()) {
        containers.add(archive);
        ArchiveEntryStream file = new ArchiveEntryStream(archive, in, chosenEntry);
        if (chosenEntry == null && !isPipe() && Archives.rank(file.name()) < Archives.CERTAIN) {
          chosenEntry = Objects.requireNonNullElse(chooseEntry(archive), file.name());
          file.close();
          return unwrap();
        }
        entry = file.name();
        in = hold(new Lookahead(file, false));
      } else {
        break;
      }
    }
    BinaryForms.refuseKnown(in.peek());
    charset = Encodings.evident(in.peek());
    if (options.encoding() != null && (charset == null || !options.encoding().equals("UTF-16"))) {
      charset = Charset.forName(options.encoding());
    }
    return isTranscoded()
        ? hold(new Lookahead(Encodings.toUtf8(in, Objects.requireNonNull(charset)), isPipe()))
        : in;
  }

  private Lookahead hold(Lookahead in) {
    waiting = in;
    return in;
  }

  private @Nullable String chooseEntry(String archive) throws IOException {
    Lookahead in = new Lookahead(part.stream(), false);
    try {
      for (Compression form; (form = Compression.of(in.peek())) != null; ) {
        in = new Lookahead(form.open(in), false);
      }
      return ArchiveEntryStream.choose(archive, in);
    } finally {
      in.close();
    }
  }

  /** Returns what to call it in a message. */
  public String name() {
    return entry == null ? part.name() : part.name() + " (" + entry + ")";
  }

  /** Returns the extension of the innermost file's name, in lower case. */
  public String extension() {
    return Archives.extension(Archives.fileName(entry == null ? part.name() : entry));
  }

  /** Returns whether the innermost file's name suggests a table of vertices or their features. */
  public boolean isAboutVertices() {
    return Archives.isAboutVertices(Archives.fileName(entry == null ? part.name() : entry));
  }

  /** Returns what it is packed in, outermost first, such as bzip2 and tar. */
  public List<String> containers() {
    return List.copyOf(containers);
  }

  /** Returns the file that is read in an archive. */
  public @Nullable String entry() {
    return entry;
  }

  /** Returns the name of its encoding, as far as its start shows. */
  public String encoding() {
    return charset != null ? charset.name() : legacy ? "windows-1252" : "UTF-8";
  }

  /** Returns the offset of the first line: past a byte-order mark, if there is one. */
  public int start() {
    return start;
  }

  /** Returns its first lines. They are kept only until the layout has been detected. */
  public Sample sample() {
    return Objects.requireNonNull(sample, "the sample was dropped");
  }

  /** Returns whether any range of its bytes can be read alone. */
  public boolean isPlain() {
    return !isPipe() && containers.isEmpty() && !isTranscoded();
  }

  /** Returns the bytes behind it. */
  public Part part() {
    return part;
  }

  /** Returns the options that it was opened with. */
  public TextOptions options() {
    return options;
  }

  /** Returns an error about it as a whole. */
  public SluiceException error(String cause) {
    return new SluiceException(name() + ": " + cause);
  }

  /** Returns its name and a line's number. In a plain file this counts the lines before it. */
  public String describe(Place place) {
    try {
      return name() + ", line " + (place.line() + RangedChunks.linesBefore(part, place.offset()));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  boolean isPipe() {
    return part.size() == Part.PIPE;
  }

  /** Returns whether bytes that are not UTF-8 are an error, since the encoding was stated. */
  boolean isStrict() {
    return charset != null;
  }

  private boolean isTranscoded() {
    return charset != null && !charset.equals(UTF_8);
  }

  /** Frees the sample, once the layout has been detected. */
  public void dropSample() {
    sample = null;
  }

  /** Returns how much of the part the latest {@link #stream} has used. */
  long bytesRead() {
    return bytesRead;
  }

  /** Opens the text at its start. The caller closes the stream. */
  public InputStream stream() throws IOException {
    if (!isPipe()) {
      unwrap();
    }
    InputStream in = waiting;
    waiting = null;
    if (in == null) {
      throw new Refusal("it can be read only once; save it to a file first");
    }
    return in;
  }

  /**
   * Runs a reading of the text's start that does not use up a pipe: what it takes from one is kept
   * in memory, and the next {@link #stream} gives it again.
   */
  public void preview(Runnable reading) {
    InputStream pipe = waiting;
    if (pipe == null) {
      reading.run();
      return;
    }
    ByteArrayOutputStream taken = new ByteArrayOutputStream();
    waiting =
        new FilterInputStream(pipe) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            taken.write(into, offset, Math.max(0, read));
            return read;
          }

          @Override
          public void close() {}
        };
    try {
      reading.run();
    } finally {
      waiting = new SequenceInputStream(new ByteArrayInputStream(taken.toByteArray()), pipe);
    }
  }

  SluiceException changed() {
    return error("the file changed while it was being read; run again, or read a copy");
  }

  /** Puts a failure to read it into a user's words. */
  public SluiceException failure(IOException cause) {
    if (cause instanceof Refusal) {
      return error(String.valueOf(cause.getMessage()));
    }
    if (part.changed()) {
      return changed();
    }
    if (containers.isEmpty()) {
      return Parts.unreadable(part.name(), cause);
    }
    boolean plain = cause instanceof EOFException || cause.getMessage() == null;
    return new SluiceException(
        String.format(
            "%s: the %s data is truncated or damaged (%s); download or copy the file again",
            part.name(),
            String.join(" or ", containers),
            plain ? "it ends too early" : cause.getMessage()),
        cause);
  }

  @Override
  public void close() {
    InputStream in = waiting;
    waiting = null;
    try {
      if (in != null) {
        in.close();
      }
    } catch (IOException e) {
      // Nothing that was read is in doubt, and nothing more is wanted.
    }
  }

  /** Counts bytes for the progress line. */
  private final class Counted extends FilterInputStream {
    private long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      bytesRead = count;
      return read;
    }
  }
}
