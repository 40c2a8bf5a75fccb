package io.sluice.graph.stats;

import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeBatch;
import java.io.Serializable;

/**
 * The distinct edges whose hashes start with {@code level} zero bits. The level is 0 while all the
 * edges fit, and otherwise the least that keeps the sample small, so the sample depends on the set
 * of edges alone and not on their order or on how a pass was split.
 */
final class EdgeSample implements Serializable {
  /** The most edges that are counted exactly. */
  static final int EXACT = 1 << 20;

  private static final long serialVersionUID = 1;

  /** The most edges in a sample: few enough to stay in the cache. */
  private static final int SAMPLED = 1 << 17;

  /** The largest table is four fifths full at worst, so that it fits a small heap. */
  private static final int MOST_CELLS = EXACT / 4 * 5;

  private static final int BLOCK = 512;
  private static final int RUN = 32;

  record Estimate(long value, long low, long high) {}

  private final boolean signed;
  private final long salt;
  private int level;
  private int size;
  private int peakCells;

  /** Open addressing by the bits after the level's zeros. No hash is 0, which marks a free cell. */
  private long[] hashes = new long[BLOCK];

  /** Insertions less deletions for each cell, if the stream is signed. */
  private int[] balances;

  private final long[] block = new long[BLOCK];
  private final int[] blockRecords = new int[BLOCK];
  private final int[] cellsKept = new int[BLOCK];

  /** The sum of some loads, kept so that they are not optimised away. */
  @SuppressWarnings("UnusedVariable") // Being written is its whole purpose.
  private long touched;

  EdgeSample(boolean signed, long seed) {
    this.signed = signed;
    this.salt = Hashes.of(seed, 0);
    this.balances = new int[signed ? hashes.length : 0];
  }

  void add(EdgeBatch batch) {
    for (int from = 0; from < batch.size(); from += BLOCK) {
      int kept = select(batch, from, Math.min(batch.size(), from + BLOCK));
      insertBlock(batch, kept);
    }
  }

  /** Hashes some records, and gathers those that belong in the sample without branching. */
  private int select(EdgeBatch batch, int from, int to) {
    long excluded = ~(-1L >>> level);
    int kept = 0;
    for (int i = from; i < to; i++) {
      long hash = hash(batch.source(i), batch.target(i));
      block[kept] = hash;
      blockRecords[kept] = i;
      kept += isZero(hash & excluded);
    }
    return kept;
  }

  private void insertBlock(EdgeBatch batch, int kept) {
    // Loading every home cell first lets the cache misses overlap.
    long sum = 0;
    for (int k = 0; k < kept; k++) {
      sum += hashes[home(block[k])];
    }
    touched += sum;
    for (int k = 0; k < kept; k++) {
      int record = blockRecords[k];
      if (batch.source(record) != batch.target(record)) {
        insert(block[k], batch.deleted(record) ? -1 : 1);
      }
    }
  }

  /** Hashes an unordered pair. No two pairs of 32-bit ids collide; others do once in 2^64. */
  private long hash(long source, long target) {
    if (((source | target) >>> 32) != 0) {
      return Hashes.unordered(salt, source, target);
    }
    long difference = target - source;
    long swap = difference & (difference >> 63);
    return Hashes.mix((((source + swap) << 32) | (target - swap)) ^ salt);
  }

  private int home(long hash) {
    return (int) ((((hash << level) >>> 32) * hashes.length) >>> 32);
  }

  private void insert(long given, int change) {
    long hash = given == 0 ? 1 : given;
    if (Long.numberOfLeadingZeros(hash) < level) {
      return;
    }
    put(hash, change);
    shrink();
    if (size > hashes.length / 2 && hashes.length < MOST_CELLS) {
      rebuild(level, hashes.length < SAMPLED / 2 ? 4 * hashes.length : MOST_CELLS);
    }
  }

  private void shrink() {
    while (size > (level == 0 ? EXACT : SAMPLED)) {
      // More than EXACT edges leave more than SAMPLED at any level below 3, but for a fluke.
      rebuild(level == 0 ? 3 : level + 1, 2 * SAMPLED);
    }
  }

  private void put(long hash, int change) {
    int cell = home(hash);
    while (hashes[cell] != hash) {
      if (hashes[cell] == 0) {
        hashes[cell] = hash;
        size++;
        break;
      }
      cell = cell + 1 == hashes.length ? 0 : cell + 1;
    }
    if (signed) {
      balances[cell] += change;
    }
  }

  private void rebuild(int newLevel, int cells) {
    long[] oldHashes = hashes;
    int[] oldBalances = balances;
    hashes = new long[cells];
    peakCells = Math.max(peakCells, cells);
    balances = new int[signed ? cells : 0];
    level = newLevel;
    size = 0;
    for (int from = 0; from < oldHashes.length; from += BLOCK) {
      int kept = survivors(oldHashes, from);
      for (int k = 0; k < kept; k++) {
        put(oldHashes[cellsKept[k]], signed ? oldBalances[cellsKept[k]] : 0);
      }
    }
  }

  /** Gathers the cells of a block whose hashes belong at this level, without branching. */
  private int survivors(long[] old, int from) {
    long excluded = ~(-1L >>> level);
    int kept = 0;
    for (int cell = from; cell < from + BLOCK; cell++) {
      cellsKept[kept] = cell;
      kept += isZero(old[cell] & excluded) & ~isZero(old[cell]);
    }
    return kept;
  }

  private static int isZero(long bits) {
    return (int) (~(bits | -bits) >>> 63);
  }

  void addAll(EdgeSample other) {
    if (other.level > level) {
      rebuild(other.level, 2 * SAMPLED);
      shrink();
    }
    // Hashes taken in order would pile up at one end of the table, so runs are taken far apart.
    int runs = other.hashes.length / RUN;
    // The count of runs has no factors but 2 and 5, so a stride that ends in 1 visits them all.
    int stride = runs / 16 * 10 + 1;
    for (int i = 0, run = 0; i < runs; i++, run = (run + stride) % runs) {
      for (int cell = run * RUN; cell < (run + 1) * RUN; cell++) {
        if (other.hashes[cell] != 0) {
          insert(other.hashes[cell], signed ? other.balances[cell] : 0);
        }
      }
    }
  }

  long peakBytes() {
    return (long) peakCells * (Long.BYTES + (signed ? Integer.BYTES : 0));
  }

  boolean isExact() {
    return level == 0;
  }

  boolean hasNegative() {
    for (int balance : balances) {
      if (balance < 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of edges, with the score interval of a Poisson count at 95%. */
  Estimate estimate() {
    long count = signed ? 0 : size;
    for (int balance : balances) {
      count += balance > 0 ? 1 : 0;
    }
    if (level == 0) {
      return new Estimate(count, count, count);
    }
    double scale = Math.scalb(1.0, level);
    double root = Math.sqrt(count + 1.0);
    return new Estimate(
        Math.round(count * scale),
        Math.max(count, (long) ((root - 1) * (root - 1) * scale)),
        (long) Math.ceil((root + 1) * (root + 1) * scale));
  }
}
