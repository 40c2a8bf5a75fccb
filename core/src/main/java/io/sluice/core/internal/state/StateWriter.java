package io.sluice.core.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/** Writes the fields of a saved sketch. */
public final class StateWriter {
  static final int WHOLE = 0;
  static final int REAL = 1;

  private ByteBuffer bytes = ByteBuffer.allocate(64);

  /** Writes the seed and the parameters, in the map's order. */
  public StateWriter settings(long seed, Map<String, Number> parameters) {
    whole(seed).whole(parameters.size());
    parameters.forEach(
        (name, value) -> {
          if (value instanceof Double real) {
            text(name).whole(REAL).real(real);
          } else {
            text(name).whole(WHOLE).whole(value.longValue());
          }
        });
    return this;
  }

  /** Writes a whole number as a zigzag varint. */
  public StateWriter whole(long value) {
    long bits = (value << 1) ^ (value >> 63);
    for (; (bits & -128) != 0; bits >>>= 7) {
      room(1).put((byte) (bits | 128));
    }
    room(1).put((byte) bits);
    return this;
  }

  /** Writes a double in eight bytes. */
  public StateWriter real(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  /** Writes whole numbers, without their count. */
  public StateWriter wholes(long[] values) {
    for (long value : values) {
      whole(value);
    }
    return this;
  }

  /** Writes doubles, without their count. */
  public StateWriter reals(double[] values) {
    room((long) Double.BYTES * values.length);
    for (double value : values) {
      real(value);
    }
    return this;
  }

  /** Writes bytes, without their count. */
  public StateWriter raw(byte[] values) {
    room(values.length).put(values);
    return this;
  }

  /** Writes text, with its length. */
  public StateWriter text(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return whole(utf8.length).raw(utf8);
  }

  /** Returns all that was written. */
  public byte[] toBytes() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** Grows by a half, or in one step for a large array, so that saving needs little spare heap. */
  private ByteBuffer room(long more) {
    if (more > bytes.remaining()) {
      int capacity = Ints.saturatedCast(bytes.position() * 3L / 2 + more + more / 16);
      bytes = ByteBuffer.allocate(capacity).put(bytes.flip());
    }
    return bytes;
  }
}
