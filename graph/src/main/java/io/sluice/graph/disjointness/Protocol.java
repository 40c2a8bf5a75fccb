package io.sluice.graph.disjointness;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.graph.triangles.TriangleEstimator;
import java.util.List;

/**
 * Solves set disjointness with a one-pass triangle detector (Bar-Yossef, Kumar and Sivakumar, SODA
 * 2002). Alice runs the detector on her edges and sends its memory. Bob resumes from those bytes on
 * his own edges, and answers "intersect" if its estimate is above 0.
 *
 * <p>Any protocol that is right with probability ¾ on n × n matrices sends Ω(n²) bits, so any such
 * detector needs that much memory. A protocol holds only what the players agree on beforehand: the
 * detector, its samples, and the seed of their shared randomness.
 */
public final class Protocol {
  /**
   * Bob's side of a run.
   *
   * @param intersect his answer
   * @param messageBits the size of what Alice sent
   * @param memoryBytes the size of the detector's state on his heap
   * @param warnings what the detector warned of
   */
  public record Answer(
      boolean intersect, long messageBits, long memoryBytes, List<String> warnings) {}

  private final TriangleEstimator detector;
  private final int samples;
  private final long seed;

  private Protocol(TriangleEstimator detector, int samples, long seed) {
    checkArgument(samples > 0, "samples must be positive: %s", samples);
    this.detector = detector;
    this.samples = samples;
    this.seed = seed;
  }

  /** Returns the protocol of any estimator that runs one pass, with a serializable state. */
  public static Protocol of(TriangleEstimator detector, int samples, long seed) {
    return new Protocol(detector, samples, seed);
  }

  /**
   * Returns the detector that keeps every edge as a bit of an adjacency matrix, and is always
   * right. It takes only simple graphs on small ids, as the reduction's are.
   */
  public static TriangleEstimator exactDetector() {
    return MatrixDetector.EXACT;
  }

  /**
   * Returns a detector like {@link #exactDetector} that keeps only the first edges, as many as it
   * has samples. It never reports a triangle that is not there.
   */
  public static TriangleEstimator prefixDetector() {
    return MatrixDetector.PREFIX;
  }

  /**
   * Plays Alice, and returns her message.
   *
   * @throws io.sluice.core.SluiceException if the detector makes a second pass, or its state cannot
   *     be serialized
   */
  public byte[] send(BitMatrix alice) {
    Player player = Player.alice(detector, alice);
    detector.estimate(player, samples, seed);
    return player.sent();
  }

  /** Plays Bob. The message is read by Java deserialization, so it must be one that you trust. */
  public Answer receive(byte[] message, BitMatrix bob) {
    Player player = Player.bob(detector, bob, message);
    boolean intersect = detector.estimate(player, samples, seed).estimate() > 0;
    return new Answer(
        intersect,
        (long) Byte.SIZE * message.length,
        player.usage().memoryBytes(),
        player.usage().warnings());
  }

  /** Plays Alice and then Bob. */
  public Answer run(Instance instance) {
    return receive(send(instance.alice()), instance.bob());
  }
}
