package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexIndex;
import java.util.BitSet;

/**
 * Draws and tests wedges of a ranked graph, in two passes a round: one holds edges, and one sees
 * which of their pairs are closed. The first round plans from a forecast of the out-degrees, and
 * takes a third pass if the forecast proves poor.
 */
public final class WedgeRounds {
  /**
   * Two edges are held for each sample, and two more for each of this many. More edges lower the
   * variance a little, which is worth having only while their memory is slight.
   */
  private static final int GENEROUS_SAMPLES = 50_000;

  /** The most variance that a poor forecast may add, as a factor. */
  private static final double MAX_WASTE = 1.3;

  private final EdgeStream edges;
  private final Ranking ranking;
  private float[] outDegrees;
  private boolean measured;
  private int commonCopies;

  /** Prepares rounds over a stream that has been ranked. */
  public WedgeRounds(EdgeStream edges, Ranking ranking) {
    this.edges = edges;
    this.ranking = ranking;
    this.outDegrees = HoldingPlan.forecast(ranking);
  }

  /** Returns an unbiased estimate from about {@code samples} wedges. */
  public Tally run(int samples, long seed) {
    double budget = 2.0 * samples + 2.0 * Math.min(samples, GENEROUS_SAMPLES);
    HoldingPlan plan = new HoldingPlan(outDegrees, budget);
    long limit = measured ? Long.MAX_VALUE : (long) (2 * budget) + 1000;
    HoldEdges.Holding holding =
        edges.run(
            new HoldEdges(ranking, plan.choose(Hashes.of(seed, 1)), limit, Hashes.of(seed, 2)));
    if (!measured) {
      measured = true;
      outDegrees = holding.out().distinct(ranking);
      if (plan.waste(outDegrees) > MAX_WASTE || holding.edges().size() > limit) {
        return run(samples, Hashes.of(seed, 3));
      }
    }
    HeldEdges held = holding.edges();
    commonCopies = held.commonCopies();
    Wedges wedges = new Wedges(held, plan, samples, Hashes.of(seed, 4));

    VertexIndex index = ranking.index();
    EdgeQuestions questions = new EdgeQuestions(wedges.size(), Hashes.of(seed, 5));
    int[] asked = new int[wedges.size()];
    for (int i = 0; i < asked.length; i++) {
      asked[i] =
          questions.ask(
              index.vertex(held.neighbour(wedges.first(i))),
              index.vertex(held.neighbour(wedges.second(i))));
    }
    BitSet closed = questions.answer(edges);
    edges.usage().hold(this, holding, wedges, questions, asked, closed);
    return new WedgeTally(ranking, holding.out(), held, plan, wedges, i -> closed.get(asked[i]))
        .tally(HoldingPlan.totalWedges(outDegrees));
  }

  /**
   * Returns the number of records that every edge held in the last round has, or 0 if they differ.
   */
  public int commonCopies() {
    return commonCopies;
  }
}
