package io.sluice.graph.internal.dynamic;

import io.sluice.core.internal.memory.Footprint;
import io.sluice.core.pass.Usage;
import java.io.Serializable;

/**
 * How far a state has shrunk from its largest. Deletions shrink sketches, so their size when a pass
 * ends would understate the peak.
 */
final class HighWater implements Serializable {
  private static final long serialVersionUID = 1;

  private long wordsBelowPeak;

  /** Notes that the state grew by this many words, or shrank if it is negative. */
  void grew(long words) {
    wordsBelowPeak = Math.max(0, wordsBelowPeak - words);
  }

  void absorb(HighWater other) {
    wordsBelowPeak += other.wordsBelowPeak;
  }

  /** Reports the peak size of the state, and of whatever was held beside it. */
  void report(Usage usage, Object... held) {
    usage.holdBytes(Footprint.of(held) + Long.BYTES * wordsBelowPeak);
  }
}
