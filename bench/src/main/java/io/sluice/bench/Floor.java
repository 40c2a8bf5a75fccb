package io.sluice.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.stream.LongStream;

/**
 * The yardstick: a process that parses every number of a file on all cores and checks nothing. Its
 * sum is right only for numbers of up to seven digits, each followed by one tab or newline.
 */
final class Floor {
  private static final int CHUNK = 1 << 18;
  private static final int LONGEST_LINE = 128;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final ThreadLocal<byte[]> BYTES =
      ThreadLocal.withInitial(() -> new byte[CHUNK + 2 * LONGEST_LINE]);

  private Floor() {}

  public static void main(String[] args) throws IOException {
    System.out.println(sum(Path.of(args[0])));
  }

  static long sum(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      return LongStream.range(0, (file.size() + CHUNK - 1) / CHUNK)
          .parallel()
          .map(i -> sumChunk(file, i * CHUNK))
          .sum();
    }
  }

  private static long sumChunk(FileChannel file, long offset) {
    byte[] bytes = BYTES.get();
    try {
      int read = file.read(ByteBuffer.wrap(bytes, 0, CHUNK + LONGEST_LINE), offset);
      return sumLines(
          bytes,
          offset == 0 ? 0 : afterNewline(bytes, 0),
          afterNewline(bytes, Math.min(CHUNK, read - 1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int afterNewline(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] != '\n') {
      at++;
    }
    return at + 1;
  }

  private static long sumLines(byte[] bytes, int from, int to) {
    long sum = 0;
    for (int at = from; at < to; ) {
      long word = (long) EIGHT_BYTES.get(bytes, at);
      // Digits have bit 4 set, and tabs and newlines do not.
      int digits = Long.numberOfTrailingZeros(~word & 0x1010101010101010L) >>> 3;
      long ones = (word << (64 - 8 * digits)) & 0x0f0f0f0f0f0f0f0fL;
      long hundreds = ((ones * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
      long myriads = ((hundreds * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
      sum += (myriads * (1 + (10_000L << 32))) >>> 32;
      at += digits + 1;
    }
    return sum;
  }
}
