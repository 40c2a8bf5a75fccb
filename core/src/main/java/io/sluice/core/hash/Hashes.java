package io.sluice.core.hash;

/**
 * Fast seeded hashes, used as repeatable randomness: the same seed and thing give the same bits on
 * any thread or machine. They behave as if fully random, but carry no proof of independence. Their
 * values never change between releases, since saved sketches depend on them.
 */
public final class Hashes {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private Hashes() {}

  /** Scrambles 64 bits, one to one, with Stafford's Mix13 constants. */
  public static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Hashes a value. Nearby seeds give unrelated functions, so this also derives seeds. */
  public static long of(long seed, long value) {
    return mix(mix(seed + GOLDEN) + value * GOLDEN);
  }

  /** Hashes an ordered pair. */
  public static long of(long seed, long first, long second) {
    return mix(of(seed, first) + second * GOLDEN);
  }

  /** Hashes an unordered pair, such as an undirected edge. */
  public static long unordered(long seed, long first, long second) {
    // Branch-free ordering: on a shuffled edge list a comparison is mispredicted half the time.
    long swap = (first ^ second) & (((second >> 1) - (first >> 1) - (first & ~second & 1)) >> 63);
    return of(seed, first ^ swap, second ^ swap);
  }

  /** Maps a hash to a number in [0, 1). */
  public static double unit(long hash) {
    return (hash >>> 11) * 0x1p-53;
  }

  /** Maps a hash to a whole number in [0, {@code bound}), for a positive bound. */
  public static long below(long hash, long bound) {
    return Math.multiplyHigh(hash, bound) + ((hash >> 63) & bound);
  }
}
