package io.sluice.graph.internal.wedges;

import io.sluice.core.hash.Hashes;
import io.sluice.graph.EdgeStream;
import io.sluice.graph.VertexIndex;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Draws and tests stars, which are to a clique what a wedge is to a triangle: a centre and some of
 * its out-neighbours, the leaves. Out-degrees take one pass, and each round two: one holds edges,
 * and one sees which leaves are adjacent.
 */
public final class StarRounds {
  private static final double EDGES_PER_SAMPLE = 4;

  /** A chosen centre holds at least this many edges for each leaf, or its count is too noisy. */
  private static final double LEAST_EDGES_PER_LEAF = 4;

  private final EdgeStream edges;
  private final Ranking ranking;
  private final int leaves;

  /** Each centre's distinct out-edges, roughly; at least {@code leaves} if it may have a star. */
  private final float[] outDegrees;

  private final double forecastStars;

  /** Measures the out-degrees of a ranked stream, for stars of this many leaves. */
  public StarRounds(EdgeStream edges, Ranking ranking, int leaves) {
    this.edges = edges;
    this.ranking = ranking;
    this.leaves = leaves;
    OutDegrees out = edges.run(new HoldEdges(ranking, new float[ranking.vertices()], 0, 0)).out();
    outDegrees = out.distinct(ranking);
    double stars = 0;
    for (int centre = 0; centre < outDegrees.length; centre++) {
      boolean possible = Math.min(out.records(centre), centre) >= leaves;
      outDegrees[centre] = possible ? Math.max(leaves, outDegrees[centre]) : 0;
      stars += stars(outDegrees[centre]);
    }
    forecastStars = stars;
  }

  /** Returns an unbiased estimate of the stars whose leaves are all adjacent. */
  public Tally run(int samples, long seed) {
    if (forecastStars == 0) {
      return new Tally(0, 0, 0);
    }
    Round round = new Round(samples, seed);
    return round.total == 0 ? new Tally(0, 0, forecastStars) : round.test();
  }

  private double stars(double degree) {
    double stars = degree < leaves ? 0 : 1;
    for (int i = 0; i < leaves; i++) {
      stars *= (degree - i) / (i + 1);
    }
    return stars;
  }

  private final class Round {
    private final int samples;
    private final long seed;
    private final HeldEdges held;

    /** By held edge: the estimated stars of its centre and of all earlier ones. */
    private final double[] cumulative;

    /** At a centre's first held edge: where its edges end. */
    private final int[] ends;

    private final double total;

    Round(int samples, long seed) {
      this.samples = samples;
      this.seed = seed;
      float[] rates = new float[outDegrees.length];
      for (int centre = 0; centre < rates.length; centre++) {
        if (outDegrees[centre] > 0
            && Hashes.unit(Hashes.of(seed, 0, centre)) < centreRate(centre)) {
          rates[centre] = edgeRate(centre);
        }
      }
      held = edges.run(new HoldEdges(ranking, rates, Long.MAX_VALUE, Hashes.of(seed, 1))).edges();
      cumulative = new double[held.size()];
      ends = new int[held.size()];
      double sum = 0;
      for (int from = 0; from < held.size(); from = ends[from]) {
        int to = held.endOfCentre(from);
        ends[from] = to;
        int centre = held.centre(from);
        sum += stars(to - from) / centreRate(centre) / StrictMath.pow(edgeRate(centre), leaves);
        Arrays.fill(cumulative, from, to, sum);
      }
      total = sum;
    }

    /** Returns the centre's part of the budget of edges, which is in proportion to its stars. */
    private double share(int centre) {
      return EDGES_PER_SAMPLE * samples * stars(outDegrees[centre]) / forecastStars;
    }

    private double centreRate(int centre) {
      return Math.min(
          1, share(centre) / Math.min(outDegrees[centre], LEAST_EDGES_PER_LEAF * leaves));
    }

    private float edgeRate(int centre) {
      double wanted = Math.max(share(centre), LEAST_EDGES_PER_LEAF * leaves);
      return (float) Math.min(1, wanted / outDegrees[centre]);
    }

    Tally test() {
      int pairs = leaves * (leaves - 1) / 2;
      VertexIndex index = ranking.index();
      EdgeQuestions questions = new EdgeQuestions(pairs * samples, Hashes.of(seed, 2));
      int[] asked = new int[pairs * samples];
      int next = 0;
      for (int sample = 0; sample < samples; sample++) {
        int[] star = draw(sample);
        for (int i = 1; i < leaves; i++) {
          for (int j = 0; j < i; j++) {
            asked[next++] =
                questions.ask(
                    index.vertex(held.neighbour(star[i])), index.vertex(held.neighbour(star[j])));
          }
        }
      }
      BitSet adjacent = questions.answer(edges);
      int[] hitsByEdge = new int[held.size()];
      edges.usage().hold(this, questions, asked, adjacent, hitsByEdge);
      int hits = 0;
      for (int sample = 0; sample < samples; sample++) {
        if (Arrays.stream(asked, pairs * sample, pairs * (sample + 1)).allMatch(adjacent::get)) {
          hits++;
          for (int edge : draw(sample)) {
            hitsByEdge[edge]++;
          }
        }
      }
      double weight = total / samples;
      double spread = hits * (1 - (double) hits / samples) + dependence(hitsByEdge);
      return new Tally(hits * weight, spread * weight * weight, weight);
    }

    /** Returns the held edges of a sample: a centre by its estimated stars, then uniform leaves. */
    private int[] draw(int sample) {
      long hash = Hashes.of(seed, 3, sample);
      int from = firstAbove(Math.min(Math.nextDown(total), total * Hashes.unit(hash)));
      int degree = ends[from] - from;
      int[] star = new int[leaves];
      // Floyd's way to draw a subset.
      for (int i = 0; i < leaves; i++) {
        int last = degree - leaves + i;
        star[i] = from + (int) Hashes.below(Hashes.of(hash, i), last + 1L);
        for (int j = 0; j < i; j++) {
          if (star[j] == star[i]) {
            star[i] = from + last;
          }
        }
      }
      return star;
    }

    private int firstAbove(double stars) {
      int low = 0;
      int high = cumulative.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (cumulative[middle] > stars) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }

    /** Returns the variance, in hits, that comes from hits sharing a held centre or a held edge. */
    private double dependence(int[] hitsByEdge) {
      double variance = 0;
      for (int from = 0; from < held.size(); from = ends[from]) {
        double atCentre = 0;
        double sharingAnEdge = 0;
        for (int edge = from; edge < ends[from]; edge++) {
          atCentre += (double) hitsByEdge[edge] / leaves;
          sharingAnEdge += hitsByEdge[edge] * (hitsByEdge[edge] - 1.0);
        }
        int centre = held.centre(from);
        variance += (1 - centreRate(centre)) * atCentre * Math.max(0, atCentre - 1);
        variance += centreRate(centre) * (1 - edgeRate(centre)) * sharingAnEdge;
      }
      return variance;
    }
  }
}
