package io.sluice.graph.disjointness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sluice.core.SluiceException;
import io.sluice.core.pass.Pass;
import io.sluice.core.testing.Chance;
import io.sluice.graph.EdgeBatch;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.input.EdgeList;
import io.sluice.graph.triangles.ExactTriangles;
import io.sluice.graph.triangles.TriangleCount;
import io.sluice.graph.triangles.TriangleEstimator;
import io.sluice.graph.triangles.TriangleEstimators;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ProtocolTest {
  private static final Protocol EXACT = Protocol.of(Protocol.exactDetector(), 1, 1);

  @Test
  void trianglesAreTheCommonCellsAndTheExactDetectorIsAlwaysRight() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = random.nextInt(40);
      double density = Math.pow(random.nextDouble(), 4);
      BitMatrix alice = BitMatrix.of(size, (i, j) -> random.nextDouble() < density);
      BitMatrix bob = BitMatrix.of(size, (i, j) -> random.nextDouble() < density);
      int common = 0;
      for (int cell = 0; cell < size * size; cell++) {
        common += alice.get(cell / size, cell % size) && bob.get(cell / size, cell % size) ? 1 : 0;
      }
      Instance instance = new Instance(alice, bob);
      EdgeList graph = new EdgeList();
      instance.forEachEdge(graph::add);
      assertThat(new ExactTriangles().count(graph.stream(1))).isEqualTo(common);
      assertThat(instance.triangles()).isEqualTo(common);
      assertThat(instance.commonCells()).isEqualTo(common);
      assertThat(EXACT.run(instance).intersect()).isEqualTo(common > 0);
    }
  }

  @Test
  void bobKnowsOnlyTheBytes() {
    Instance meeting = Instance.hard(20, true, 1);
    byte[] real = EXACT.send(meeting.alice());
    Protocol bob = Protocol.of(Protocol.exactDetector(), 1, 1);
    assertThat(meeting.commonCells()).isEqualTo(1);
    assertThat(bob.receive(real, meeting.bob()).intersect()).isTrue();
    assertThat(bob.receive(real, meeting.bob()).messageBits()).isEqualTo(8L * real.length);
    assertThat(
            bob.receive(EXACT.send(BitMatrix.of(20, (i, j) -> false)), meeting.bob()).intersect())
        .isFalse();
    assertThatThrownBy(() -> bob.receive(Arrays.copyOf(real, 9), meeting.bob()))
        .isInstanceOf(SluiceException.class);
  }

  @Test
  void theExactMessageIsCloseToTheEntropyOfAlicesMatrix() {
    double entropy = Math.log(3) / Math.log(2) - 2.0 / 3;
    double perCell = (double) EXACT.run(Instance.hard(256, false, 1)).messageBits() / 256 / 256;
    assertThat(perCell).isBetween(0.99 * entropy, 1.5 * entropy);
  }

  @Test
  void aPrefixFindsTheTriangleAsOftenAsItHoldsTheCell() {
    int size = 30;
    Protocol protocol = Protocol.of(Protocol.prefixDetector(), size + 75, 1);
    long found =
        LongStream.range(0, 1500)
            .filter(seed -> protocol.run(Instance.hard(size, true, seed)).intersect())
            .count();
    Chance.assertFrequency("75 of about 300 cells", found, 1500, 0.25);
  }

  @Test
  void anyOnePassEstimatorResumesAsIfItHadNeverStopped() {
    TriangleEstimator reservoir = TriangleEstimators.named("reservoir");
    int found = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = Instance.hard(45, true, seed);
      EdgeList whole = new EdgeList();
      Reduction.ofAlice(instance.alice()).sendTo(whole::add);
      Reduction.ofBob(instance.bob()).sendTo(whole::add);
      boolean expected = reservoir.estimate(whole.stream(1), 700, seed).estimate() > 0;
      assertThat(Protocol.of(reservoir, 700, seed).run(instance).intersect()).isEqualTo(expected);
      found += expected ? 1 : 0;
    }
    assertThat(found).isBetween(1, 59);
  }

  @Test
  void theBitsNeededGrowAsTheSquare() {
    Sweep sweep = Sweep.run(Protocol.prefixDetector(), List.of(64, 256), 60, 1);
    assertThat(sweep.exponent().orElseThrow()).isBetween(1.6, 2.3);
    for (Sweep.Curve curve : sweep.curves()) {
      assertThat(curve.points().get(0).success()).isBetween(0.5, 0.65);
      assertThat(curve.points().get(curve.points().size() - 1).success()).isEqualTo(1);
    }
  }

  @Test
  void aSecondPassOrAStateThatCannotBeSentIsRefused() {
    Instance instance = Instance.hard(4, true, 1);
    assertThatThrownBy(() -> Protocol.of(new Idle(2, "state"), 1, 1).run(instance))
        .hasMessageContaining("idle makes more than one pass");
    assertThatThrownBy(() -> Protocol.of(new Idle(1, new Object()), 1, 1).run(instance))
        .hasMessageContaining("make java.lang.Object Serializable");
  }

  private record Idle(int passes, Object start)
      implements TriangleEstimator, Pass<EdgeBatch, Object> {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public void fold(Object state, EdgeBatch batch) {}

    @Override
    public TriangleCount estimate(EdgeStream edges, int samples, double delta, long seed) {
      for (int pass = 0; pass < passes; pass++) {
        edges.run(this);
      }
      return TriangleCount.exactly(0, 0);
    }
  }
}
