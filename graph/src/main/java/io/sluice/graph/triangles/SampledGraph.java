package io.sluice.graph.triangles;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/** The adjacency lists of the edges in a table, with O(1) insertion and removal. */
final class SampledGraph {
  private static final int[] NO_EDGES = {0};

  private final EdgeTable edges;

  /** A vertex's degree, and then the slots of its edges. */
  private final Long2ObjectOpenHashMap<int[]> lists = new Long2ObjectOpenHashMap<>();

  /** Where each slot is in its source's list (at 2 · slot) and in its target's (next to that). */
  private int[] places = new int[0];

  private long paths;

  SampledGraph(EdgeTable edges) {
    this.edges = edges;
    lists.defaultReturnValue(NO_EDGES);
    for (int slot : edges.slots()) {
      link(slot);
    }
  }

  /** Returns the number of two-edge paths. */
  long paths() {
    return paths;
  }

  void link(int slot) {
    if (2 * slot >= places.length) {
      places = Arrays.copyOf(places, 2 * edges.capacity());
    }
    link(slot, edges.source(slot));
    link(slot, edges.target(slot));
  }

  void unlink(int slot) {
    unlink(slot, edges.source(slot));
    unlink(slot, edges.target(slot));
  }

  /** Returns the slots of a vertex's edges. */
  int[] edgesAt(long vertex) {
    int[] list = lists.get(vertex);
    return Arrays.copyOfRange(list, 1, list[0] + 1);
  }

  /** Replaces the contents of {@code legs} by the two slots of each two-edge path from u to v. */
  void findWedges(long u, long v, IntArrayList legs) {
    legs.clear();
    int[] atU = lists.get(u);
    if (atU[0] > 0) {
      int[] atV = lists.get(v);
      if (atU[0] <= atV[0]) {
        findWedges(u, atU, v, legs);
      } else {
        findWedges(v, atV, u, legs);
      }
    }
  }

  private void findWedges(long from, int[] list, long to, IntArrayList legs) {
    for (int at = 1; at <= list[0]; at++) {
      int second = edges.find(edges.opposite(list[at], from), to);
      if (second >= 0) {
        legs.add(list[at]);
        legs.add(second);
      }
    }
  }

  private void link(int slot, long vertex) {
    int[] list = lists.get(vertex);
    if (list[0] + 1 == list.length) {
      list = Arrays.copyOf(list, 2 * list.length);
      lists.put(vertex, list);
    }
    paths += list[0]++;
    list[list[0]] = slot;
    places[end(slot, vertex)] = list[0];
  }

  private void unlink(int slot, long vertex) {
    int[] list = lists.get(vertex);
    int place = places[end(slot, vertex)];
    list[place] = list[list[0]];
    places[end(list[place], vertex)] = place;
    paths -= --list[0];
    if (list[0] == 0) {
      lists.remove(vertex);
    } else if (8 * list[0] < list.length) {
      lists.put(vertex, Arrays.copyOf(list, list.length / 2));
    }
  }

  private int end(int slot, long vertex) {
    return 2 * slot + (edges.source(slot) == vertex ? 0 : 1);
  }
}
