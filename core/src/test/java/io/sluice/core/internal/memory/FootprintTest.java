package io.sluice.core.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FootprintTest {
  private record Holder(Object first, Object second) {}

  private record Stream(Object buffer) implements Footprint.Unmeasured {}

  @Test
  void whatIsSharedCountsOnce() {
    long[] shared = new long[1000];
    assertThat(Footprint.of(shared)).isEqualTo(8016);
    assertThat(Footprint.of(new Holder(shared, shared), shared)).isEqualTo(24 + 8016);
  }

  @Test
  void rowsAndCollectionsCountTheirContents() {
    assertThat(Footprint.of((Object) new int[100][10])).isEqualTo(416 + 100 * 56);
    Map<Long, byte[]> map = new HashMap<>();
    for (long key = 0; key < 1000; key++) {
      map.put(key, new byte[1000]);
    }
    assertThat(Footprint.of(map)).isBetween(1_070_000L, 1_090_000L);
  }

  @Test
  void aStreamThatAPassRefersToIsLeftOut() {
    assertThat(Footprint.of(new Holder(new Stream(new long[1000]), null))).isEqualTo(24);
  }
}
