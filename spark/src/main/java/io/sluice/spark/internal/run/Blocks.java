package io.sluice.spark.internal.run;

import com.google.common.collect.Iterators;
import io.sluice.core.SluiceException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * An object in Java's serial form, cut into blocks. Spark moves only these bytes, so its own choice
 * of serializer does not matter, and neither does the 2 GB limit of an array.
 */
final class Blocks {
  private static final int BLOCK_BYTES = 1 << 18;

  private Blocks() {}

  static List<byte[]> write(Object value) {
    BlockOutput blocks = new BlockOutput();
    try (ObjectOutputStream out = new ObjectOutputStream(blocks)) {
      out.writeObject(value);
    } catch (NotSerializableException e) {
      throw new SluiceException(
          "a pass and its state must be Serializable to run on Spark, and "
              + e.getMessage()
              + " is not",
          e);
    } catch (IOException e) {
      throw new SluiceException("cannot serialize a pass or its state: " + e.getMessage(), e);
    }
    return blocks.finish();
  }

  static Object read(Iterator<byte[]> blocks) {
    Iterator<InputStream> streams = Iterators.transform(blocks, ByteArrayInputStream::new);
    try (ObjectInputStream in =
        new TaskInput(new SequenceInputStream(Iterators.asEnumeration(streams)))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new SluiceException(
          "an executor lacks the class " + e.getMessage() + "; add its jar to spark.jars", e);
    } catch (IOException e) {
      throw new SluiceException("cannot deserialize a pass or its state: " + e.getMessage(), e);
    }
  }

  private static final class BlockOutput extends OutputStream {
    private final List<byte[]> full = new ArrayList<>();
    private byte[] block = new byte[BLOCK_BYTES];
    private int used;

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      for (int done = 0; done < length; ) {
        if (used == block.length) {
          full.add(block);
          block = new byte[BLOCK_BYTES];
          used = 0;
        }
        int count = Math.min(length - done, block.length - used);
        System.arraycopy(bytes, from + done, block, used, count);
        used += count;
        done += count;
      }
    }

    List<byte[]> finish() {
      full.add(Arrays.copyOf(block, used));
      return full;
    }
  }

  /** Finds classes where Spark puts an application's jars: in the thread's class loader. */
  private static final class TaskInput extends ObjectInputStream {
    TaskInput(InputStream in) throws IOException {
      super(in);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException e) {
        return super.resolveClass(type);
      }
    }
  }
}
