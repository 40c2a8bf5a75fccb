package io.sluice.graph.internal.matching;

import java.util.Arrays;

/**
 * Events in order of time, and the clock that they advance. Those already due come first in, first
 * out, which makes a search among equal weights breadth-first.
 */
final class EventQueue {
  private double[] times = new double[64];
  private long[] heap = new long[64];
  private int heapSize;
  private long[] due = new long[64];
  private int dueStart;
  private int dueEnd;
  private double now;

  void reset() {
    heapSize = 0;
    dueStart = 0;
    dueEnd = 0;
    now = 0;
  }

  double now() {
    return now;
  }

  void advanceTo(double time) {
    now = Math.max(now, time);
  }

  /** Returns the time of the next event, or infinity if there is none. */
  double nextTime() {
    return dueStart < dueEnd ? now : heapSize > 0 ? times[0] : Double.POSITIVE_INFINITY;
  }

  void add(double time, long event) {
    if (time <= now) {
      if (dueEnd == due.length) {
        due = Arrays.copyOf(due, 2 * dueEnd);
      }
      due[dueEnd++] = event;
      return;
    }
    if (heapSize == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heapSize);
      times = Arrays.copyOf(times, 2 * heapSize);
    }
    int at = heapSize++;
    for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    times[at] = time;
    heap[at] = event;
  }

  /** Removes the next event, and moves the clock to its time. */
  long next() {
    if (dueStart < dueEnd) {
      return due[dueStart++];
    }
    long event = heap[0];
    now = times[0];
    int last = --heapSize;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      child += times[child + 1] < times[child] ? 1 : 0;
      if (times[child] >= times[last]) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(last, at);
    return event;
  }

  private void move(int from, int to) {
    times[to] = times[from];
    heap[to] = heap[from];
  }
}
