package io.sluice.graph.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
  private static final Duration FOR_EVER = Duration.ofSeconds(Long.MAX_VALUE);

  @Test
  void workRunsOnAThreadThatCannotKeepTheProcessAlive() {
    assertThat(TimeLimit.call(FOR_EVER, () -> Thread.currentThread().isDaemon())).contains(true);
  }

  @Test
  void workThatIgnoresInterruptsIsLeftBehind() {
    Semaphore gate = new Semaphore(0);
    assertThat(
            TimeLimit.call(
                Duration.ofMillis(10),
                () -> {
                  gate.acquireUninterruptibly();
                  return "late";
                }))
        .isEmpty();
    gate.release();
  }

  @Test
  void aFailureReachesTheCaller() {
    assertThatThrownBy(() -> TimeLimit.call(FOR_EVER, () -> Integer.valueOf("x")))
        .isInstanceOf(NumberFormatException.class);
  }
}
