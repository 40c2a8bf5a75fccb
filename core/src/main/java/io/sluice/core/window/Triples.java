package io.sluice.core.window;

import io.sluice.core.internal.state.StateReader;
import io.sluice.core.internal.state.StateWriter;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;

/** A list of triples of longs, which a window appends to and compacts from its newest end. */
final class Triples implements Serializable {
  private static final long serialVersionUID = 1;

  private final LongArrayList words = new LongArrayList();

  int size() {
    return words.size() / 3;
  }

  long first(int index) {
    return words.getLong(3 * index);
  }

  long second(int index) {
    return words.getLong(3 * index + 1);
  }

  long third(int index) {
    return words.getLong(3 * index + 2);
  }

  void add(long first, long second, long third) {
    words.add(first);
    words.add(second);
    words.add(third);
  }

  void set(int index, long first, long second, long third) {
    words.set(3 * index, first);
    words.set(3 * index + 1, second);
    words.set(3 * index + 2, third);
  }

  void copy(int from, int to) {
    set(to, first(from), second(from), third(from));
  }

  void dropBefore(int index) {
    words.removeElements(0, 3 * index);
  }

  void write(StateWriter out) {
    out.whole(size()).wholes(words.toLongArray());
  }

  void read(StateReader in) {
    words.addElements(0, in.wholes(3L * in.length()));
  }
}
