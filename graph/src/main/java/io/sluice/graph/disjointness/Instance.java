package io.sluice.graph.disjointness;

import static com.google.common.base.Preconditions.checkArgument;

import io.sluice.core.hash.Hashes;
import java.util.BitSet;
import java.util.function.BiConsumer;

/**
 * A disjointness problem, and the graph that it reduces to. The graph has one triangle for each
 * cell that is set in both matrices.
 *
 * @param alice Alice's matrix
 * @param bob Bob's matrix, of the same size
 */
public record Instance(BitMatrix alice, BitMatrix bob) {
  /** Checks that the sizes agree. */
  public Instance {
    checkArgument(alice.size() == bob.size(), "sizes differ: %s and %s", alice.size(), bob.size());
  }

  /**
   * Returns a hard instance: each cell is Alice's, Bob's or nobody's with equal chance, and then,
   * if they {@code intersect}, one random cell becomes both players'.
   */
  public static Instance hard(int size, boolean intersect, long seed) {
    checkArgument(size > 0, "size must be positive: %s", size);
    long common = intersect ? Hashes.below(Hashes.of(seed, -1), (long) size * size) : -1;
    return new Instance(share(size, 0, common, seed), share(size, 1, common, seed));
  }

  private static BitMatrix share(int size, int player, long common, long seed) {
    return BitMatrix.of(
        size,
        (row, column) -> {
          int cell = row * size + column;
          return cell == common || Hashes.below(Hashes.of(seed, cell), 3) == player;
        });
  }

  /** Returns n, the number of rows. */
  public int size() {
    return alice.size();
  }

  /** Returns the number of cells that are set in both matrices. */
  public int commonCells() {
    BitSet common = (BitSet) alice.bits().clone();
    common.and(bob.bits());
    return common.cardinality();
  }

  /** Returns the number of the graph's edges. */
  public int edges() {
    return size() + alice.bits().cardinality() + bob.bits().cardinality();
  }

  /** Counts the triangles in the graph itself, with no use of how it was built. */
  public long triangles() {
    KeptEdges graph = new KeptEdges();
    send((source, target) -> graph.add(source, target, true));
    return graph.triangles();
  }

  /** Gives the ends of Alice's edges and then of Bob's, named u1, v1, w1, u2 and so on. */
  public void forEachEdge(BiConsumer<String, String> action) {
    send((u, v) -> action.accept(Reduction.name(size(), u), Reduction.name(size(), v)));
  }

  private void send(Reduction.Sink sink) {
    Reduction.ofAlice(alice).sendTo(sink);
    Reduction.ofBob(bob).sendTo(sink);
  }
}
