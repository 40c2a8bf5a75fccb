package io.sluice.core.internal.memory;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that objects take on the heap, with all that they refer to, as HotSpot lays them out
 * with compressed references. The JDK's classes are closed to reflection, so its collections are
 * sized through their interfaces. Whatever a lambda or an inner class captures is counted, except
 * what is {@link Unmeasured}.
 */
public final class Footprint {
  /** Marks what a pass may refer to that is not the algorithm's state, such as the stream. */
  public interface Unmeasured {}

  private static final int HEADER = 12;
  private static final int ARRAY_HEADER = 16;
  private static final int REFERENCE = 4;
  private static final int HASH_ENTRY = 40;

  /** Rows shorter than this are taken to be unshared, since remembering each would cost as much. */
  private static final int SMALL_ROW = 1024;

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return Layout.of(type);
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final ArrayDeque<Object> pending = new ArrayDeque<>();
  private long bytes;

  private Footprint() {}

  /** Returns the size of the objects together; what they share counts once. */
  public static long of(Object... roots) {
    Footprint footprint = new Footprint();
    for (Object root : roots) {
      footprint.reach(root);
    }
    while (!footprint.pending.isEmpty()) {
      footprint.measure(footprint.pending.pop());
    }
    return footprint.bytes;
  }

  private void reach(@Nullable Object object) {
    if (object != null
        && !(object instanceof Unmeasured
            || object instanceof Enum<?>
            || object instanceof Class<?>)
        && seen.add(object)) {
      pending.push(object);
    }
  }

  private void measure(Object object) {
    if (object instanceof Object[] elements) {
      measureElements(elements);
    } else if (object.getClass().isArray()) {
      bytes += primitiveArray(object);
    } else {
      Layout layout = LAYOUTS.get(object.getClass());
      bytes += layout.bytes();
      for (Field field : layout.references()) {
        reach(read(field, object));
      }
      if (layout.closed()) {
        measureClosed(object);
      }
    }
  }

  private void measureElements(Object[] elements) {
    bytes += align(ARRAY_HEADER + (long) REFERENCE * elements.length);
    Class<?> cell = elements.getClass().getComponentType().getComponentType();
    boolean rows = cell != null && cell.isPrimitive();
    Object previous = null;
    for (Object element : elements) {
      if (rows && element != null && Array.getLength(element) < SMALL_ROW) {
        bytes += element == previous || Array.getLength(element) == 0 ? 0 : primitiveArray(element);
        previous = element;
      } else {
        reach(element);
      }
    }
  }

  private void measureClosed(Object object) {
    if (object instanceof String text) {
      bytes += align(ARRAY_HEADER + (long) text.length());
    } else if (object instanceof BitSet bits) {
      bytes += ARRAY_HEADER + bits.size() / Byte.SIZE;
    } else if (object instanceof Map<?, ?> map) {
      bytes += (long) HASH_ENTRY * map.size();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        reach(entry.getKey());
        reach(entry.getValue());
      }
    } else if (object instanceof Collection<?> collection) {
      boolean linked =
          object instanceof Set<?>
              || (object instanceof List<?> && !(object instanceof RandomAccess));
      bytes += (long) (linked ? HASH_ENTRY : REFERENCE) * collection.size();
      for (Object element : collection) {
        reach(element);
      }
    }
  }

  private static @Nullable Object read(Field field, Object object) {
    try {
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a layout lists only accessible fields", e);
    }
  }

  private static long primitiveArray(Object array) {
    long width = width(array.getClass().getComponentType());
    return align(ARRAY_HEADER + width * Array.getLength(array));
  }

  private static int width(Class<?> type) {
    if (type == long.class || type == double.class) {
      return 8;
    }
    if (type == byte.class || type == boolean.class) {
      return 1;
    }
    return type == short.class || type == char.class ? 2 : 4;
  }

  private static long align(long size) {
    return (size + 7) & -8;
  }

  /** A class's own size, the references we may follow, and whether there are some we may not. */
  private record Layout(long bytes, List<Field> references, boolean closed) {
    static Layout of(Class<?> type) {
      long size = HEADER;
      List<Field> references = new ArrayList<>();
      for (Class<?> level = type; level != null; level = level.getSuperclass()) {
        for (Field field : level.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            size += width(field.getType());
            if (!field.getType().isPrimitive() && !inJdk(level) && field.trySetAccessible()) {
              references.add(field);
            }
          }
        }
      }
      return new Layout(align(size), references, inJdk(type));
    }

    private static boolean inJdk(Class<?> type) {
      return type.getName().startsWith("java.");
    }
  }
}
