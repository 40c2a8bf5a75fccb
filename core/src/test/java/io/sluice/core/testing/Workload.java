package io.sluice.core.testing;

import io.sluice.core.input.ItemList;
import io.sluice.core.item.ItemStream;
import io.sluice.core.sketch.Sketch;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** A stream of items for tests, with its exact answers. */
public final class Workload {
  private final String name;
  private final long[] items;
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

  public Workload(String name, long[] items) {
    this.name = name;
    this.items = items;
    for (long item : items) {
      counts.addTo(item, 1);
    }
  }

  /** Returns a Zipf, a uniform and an adversarial stream of this length. */
  public static List<Workload> shapes(int length) {
    return List.of(
        zipf(length, length / 2, 1), uniform(length, length / 4, 2), adversarial(length));
  }

  /**
   * Returns items from 1 to {@code universe}, item i with probability close to proportional to 1/i.
   */
  public static Workload zipf(int length, int universe, long seed) {
    return new Workload(
        "zipf",
        new SplittableRandom(seed)
            .doubles(length)
            .mapToLong(u -> (long) Math.pow(universe + 1.0, u))
            .toArray());
  }

  public static Workload uniform(int length, int universe, long seed) {
    return new Workload(
        "uniform", new SplittableRandom(seed).longs(length, 1, universe + 1L).toArray());
  }

  /**
   * Returns a run of one item, a flood of new ones that differ only in their high bits, an item
   * spread thinly through the flood, and a last run. It starves counters, and shows up weak hashes.
   */
  public static Workload adversarial(int length) {
    return new Workload(
        "adversarial",
        LongStream.range(0, length)
            .map(
                i ->
                    i < length / 20 ? 1 : i >= length - length / 20 ? 2 : i % 16 == 0 ? 3 : i << 40)
            .toArray());
  }

  public static Workload of(long... items) {
    return new Workload("given", items);
  }

  public long[] items() {
    return items;
  }

  public int length() {
    return items.length;
  }

  public long count(long item) {
    return counts.get(item);
  }

  public long[] distinct() {
    return counts.keySet().toLongArray();
  }

  public double moment(double k) {
    return counts.values().longStream().mapToDouble(count -> Math.pow((double) count, k)).sum();
  }

  public double entropy() {
    return counts
        .values()
        .longStream()
        .mapToDouble(count -> -Math.log((double) count / length()) * count / length() / Math.log(2))
        .sum();
  }

  public Workload range(int from, int to) {
    return new Workload(name, Arrays.copyOfRange(items, Math.max(0, from), to));
  }

  public Workload last(int window) {
    return range(length() - window, length());
  }

  public <S extends Sketch> S into(S sketch) {
    for (long item : items) {
      sketch.add(item);
    }
    return sketch;
  }

  /** Feeds each distinct item once, with its count as the amount. */
  public <S extends Sketch> S summedInto(S sketch) {
    for (long item : distinct()) {
      sketch.add(item, count(item));
    }
    return sketch;
  }

  public ItemStream stream(int threads) {
    ItemList list = new ItemList();
    for (long item : items) {
      list.add(item);
    }
    return list.stream(threads);
  }

  @Override
  public String toString() {
    return name;
  }
}
