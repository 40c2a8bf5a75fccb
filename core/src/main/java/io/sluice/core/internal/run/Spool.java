package io.sluice.core.internal.run;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.sluice.core.SluiceException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Packed batches in a temporary file. Where the system allows, the file is unlinked as soon as it
 * is open, so not even a killed process leaves it behind.
 */
public final class Spool implements AutoCloseable {
  private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
  private final LongArrayList offsets = LongArrayList.of(0);
  private final FileChannel file;
  private ByteBuffer packed = ByteBuffer.allocate(0);

  /** Makes an empty spool in the folder that {@code java.io.tmpdir} names. */
  public Spool() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile(folder, "sluice-", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Appends a batch. */
  public void append(Buffer buffer) {
    int bound = buffer.packedBound();
    if (packed.capacity() < bound) {
      packed = ByteBuffer.allocate(bound + bound / 4).order(ByteOrder.LITTLE_ENDIAN);
    }
    buffer.pack(packed.clear());
    packed.flip();
    try {
      while (packed.hasRemaining()) {
        file.write(packed);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    offsets.add(offsets.topLong() + packed.limit());
  }

  /** Reads the batches back, as they were appended. */
  public <B extends Buffer> Scan<B> scan() {
    return new Scan<>() {
      private volatile int next;

      @Override
      public @Nullable Piece<B> next() {
        int piece = next;
        if (piece == offsets.size() - 1) {
          return null;
        }
        next = piece + 1;
        return buffer -> buffer.unpack(read(piece));
      }

      @Override
      public double fraction() {
        return next / (offsets.size() - 1.0);
      }
    };
  }

  private ByteBuffer read(int piece) {
    long from = offsets.getLong(piece);
    ByteBuffer bytes = ByteBuffer.allocate((int) (offsets.getLong(piece + 1) - from));
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, from + bytes.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  private SluiceException failure(IOException cause) {
    String reason = cause instanceof NoSuchFileException ? "no such folder" : cause.getMessage();
    return new SluiceException(
        "cannot keep a temporary copy of the input in "
            + folder
            + ": "
            + reason
            + "; set TMPDIR (or java.io.tmpdir) to a folder with room, or give a plain file",
        cause);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
