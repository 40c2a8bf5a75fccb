package io.sluice.core.equality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.testing.Workload;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Test
  void streamsMayArriveAtDifferentSpeeds() {
    Workload load = Workload.zipf(1000, 100, 1);
    Fingerprint fast = load.into(Fingerprint.create(1));
    Fingerprint slow = load.range(0, 10).into(Fingerprint.create(1));
    assertThat(fast.matches(slow)).isFalse();
    assertThat(fast.matches(load.range(10, 1000).into(slow))).isTrue();
    assertThatThrownBy(() -> fast.matches(Fingerprint.create(2)))
        .hasMessageContaining("seed (1 and 2)");
  }

  @Test
  void orderLengthAndEveryBitCount() {
    long[][] sequences = {
      {}, {0}, {0, 0}, {1, 2}, {2, 1}, {0, 1, 2}, {1L << 32}, {1}, {(1L << 61) - 1}, {-1}
    };
    for (long seed = 0; seed < 100; seed++) {
      Set<Long> values = new HashSet<>();
      for (long[] sequence : sequences) {
        values.add(Workload.of(sequence).into(Fingerprint.create(seed)).value());
      }
      assertThat(values).hasSize(sequences.length);
    }
  }
}
