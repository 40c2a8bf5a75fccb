package io.sluice.graph.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.sluice.graph.Edge;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SixthMatchingTest {
  @Test
  void followsTheRuleAfterEveryEdge() {
    for (int seed = 0; seed < 200; seed++) {
      List<Edge> edges = Cases.random(20, seed);
      List<Edge> expected = new ArrayList<>();
      SixthMatching fed = SixthMatching.start();
      for (Edge edge : edges) {
        List<Edge> rivals = expected.stream().filter(other -> meet(edge, other)).toList();
        double against = rivals.stream().map(Edge::weight).reduce(0.0, Double::sum);
        if (edge.source() != edge.target() && edge.weight() > 2 * against) {
          expected.removeAll(rivals);
          expected.add(edge);
        }
        fed.add(edge.source(), edge.target(), edge.weight());
        assertThat(fed.matching().edges()).containsExactlyInAnyOrderElementsOf(expected);
      }
      assertThat(SixthMatching.match(Cases.stream(edges, 2))).isEqualTo(fed.matching());
    }
  }

  @Test
  void anEdgeOutweighsAllThatItReplaced() {
    for (int seed = 0; seed < 300; seed++) {
      SixthMatching.Explained explained =
          SixthMatching.explain(Cases.stream(Cases.random(30, seed)));
      List<Replacement> trees = explained.trees();
      assertThat(trees.stream().filter(node -> node.depth() == 0).map(Replacement::edge))
          .containsExactlyInAnyOrderElementsOf(explained.matching().edges());
      for (int i = 0; i < trees.size(); i++) {
        Replacement top = trees.get(i);
        List<Replacement> below =
            trees.stream().skip(i + 1L).takeWhile(node -> node.depth() > top.depth()).toList();
        assertThat(below.stream().mapToDouble(node -> node.edge().weight()).sum())
            .isLessThanOrEqualTo(top.edge().weight());
        assertThat(below)
            .allMatch(node -> node.depth() > top.depth() + 1 || meet(node.edge(), top.edge()));
      }
    }
  }

  @Test
  void explainsAChainAsLongAsDoublesAllow() {
    List<Edge> chain =
        IntStream.range(0, 1900)
            .mapToObj(i -> new Edge(i, i + 1, Math.scalb(1 + i / 1e4, i - 1000)))
            .toList();
    List<Replacement> trees = SixthMatching.explain(Cases.stream(chain)).trees();
    assertThat(trees).hasSize(1900).endsWith(new Replacement(chain.get(0), 1899));
  }

  private static boolean meet(Edge a, Edge b) {
    return !Collections.disjoint(List.of(a.source(), a.target()), List.of(b.source(), b.target()));
  }
}
