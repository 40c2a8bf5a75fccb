package io.sluice.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.bench.GraphFiles.Form;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuringTest {
  @TempDir Path folder;

  @Test
  void theFloorParsesEveryNumberOnce() throws Exception {
    StringBuilder text = new StringBuilder();
    long sum = 0;
    for (int i = 0; i < 100_000; i++) {
      text.append(i).append('\t').append(97 * i).append('\n');
      sum += 98L * i;
    }
    assertThat(Floor.sum(Files.writeString(folder.resolve("graph"), text))).isEqualTo(sum);
  }

  @Test
  void aPeerIsGivenTheFileAndAnswersWithItsLastNumber() throws Exception {
    Path file =
        Files.writeString(folder.resolve("it's a graph"), "read 12 edges\ntriangles: 4.5e3\n");
    Job peer = new Job("peer", "cat {}", Job.Question.TRIANGLES, 8, Form.PLAIN, false);
    assertThat(peer.answer(Sample.take(peer.command(), file, 60).orElseThrow().output()))
        .isEqualTo(4500);
  }

  @Test
  void aPeerThatFailsOrNeverEndsGivesNoFigure() throws Exception {
    assertThatThrownBy(() -> Sample.take("echo broken; exit 3", folder, 60))
        .hasMessageContaining("exited with 3: broken");
    assertThat(Sample.take("sleep 600", folder, 1)).isEmpty();
  }
}
