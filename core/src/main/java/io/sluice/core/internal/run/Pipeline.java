package io.sluice.core.internal.run;

import com.google.common.base.Throwables;
import io.sluice.core.SluiceException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves one scan through worker threads. Any worker decodes the next piece; pieces are committed in
 * order; and each lane folds its own pieces in order. Which lane gets a piece depends only on the
 * piece's number, and the first error in stream order is the one thrown, so neither results nor
 * errors depend on timing.
 */
final class Pipeline<B extends Buffer> {
  private static final long TICK_MILLIS = 100;
  private static final int MOST_SPARE_BUFFERS = 8;

  private final Scan<B> scan;
  private final Supplier<B> buffers;
  private final Consumer<B> inOrder;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Slot> ring = new ArrayList<>();
  private final int threads;
  private final int stride;
  private final CountDownLatch over = new CountDownLatch(1);

  // All guarded by this.
  private long claimed;
  private long committed;
  private long records;
  private boolean claiming;
  private boolean committing;
  private boolean exhausted;
  private int left;
  private @Nullable Throwable failure;

  /**
   * Prepares a run.
   *
   * @param inOrder sees every batch in order, before the lanes
   * @param folds one for each lane, and no more than there are threads
   * @param broadcast whether every lane folds every batch, rather than taking turns
   */
  Pipeline(
      Scan<B> scan,
      Supplier<B> buffers,
      Consumer<B> inOrder,
      List<Consumer<B>> folds,
      boolean broadcast,
      int threads) {
    this.scan = scan;
    this.buffers = buffers;
    this.inOrder = inOrder;
    this.threads = threads;
    this.stride = broadcast ? 1 : folds.size();
    for (Consumer<B> fold : folds) {
      lanes.add(new Lane(fold, broadcast ? 0 : lanes.size()));
    }
    for (int i = 0; i < (threads == 1 ? 1 : Math.min(4 * threads, threads + 6)); i++) {
      ring.add(new Slot());
    }
  }

  /** Runs the scan to its end, telling {@code tick} the number of records now and then. */
  void run(LongConsumer tick) {
    for (int i = 0; i < threads; i++) {
      Worker worker = new Worker(i);
      Thread thread = new Thread(() -> work(worker), "sluice-" + i);
      // A worker blocked on a pipe must not keep the process alive after a failure.
      thread.setDaemon(true);
      thread.start();
    }
    try {
      while (!over.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        tick.accept(records());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new SluiceException("interrupted", e));
    } catch (RuntimeException e) {
      fail(e);
    }
    rethrow();
  }

  private synchronized long records() {
    return records;
  }

  private synchronized void rethrow() {
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
      throw new IllegalStateException(failure);
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  private void work(Worker worker) {
    try {
      for (Runnable step = nextStep(worker); step != null; step = nextStep(worker)) {
        step.run();
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    } finally {
      leave();
    }
  }

  /** After a failure, only a worker stuck in a read is not waited for. */
  private synchronized void leave() {
    left++;
    if (left + (failure != null && claiming ? 1 : 0) >= threads) {
      over.countDown();
    }
  }

  /** Waits for something that this worker can do; null when the scan is over. */
  private synchronized @Nullable Runnable nextStep(Worker worker) throws InterruptedException {
    Lane lane = worker.lane;
    while (failure == null) {
      Slot oldest = slot(committed);
      if (!committing && committed < claimed && oldest.decoded) {
        committing = true;
        oldest.buffer().setPosition(records);
        return () -> commit(oldest);
      }
      if (lane != null && !lane.folding && lane.next < committed) {
        lane.folding = true;
        return () -> fold(lane);
      }
      // A batch that is folded where it was decoded never has to cross between caches, so a worker
      // takes another lane's piece only when it can get none of its own.
      boolean room = !exhausted && slot(claimed).readers == 0;
      Slot piece = undecoded(lane);
      if (piece == null && room && !claiming) {
        claiming = true;
        Slot free = slot(claimed);
        return () -> claim(free);
      }
      Slot chosen = piece == null ? undecoded(null) : piece;
      if (chosen != null) {
        chosen.decoder = worker;
        return () -> decode(chosen, worker);
      }
      if (exhausted && committed == claimed && (lane == null || lane.next >= committed)) {
        break;
      }
      wait();
    }
    return null;
  }

  /** Returns the oldest piece that nobody has begun, of this lane or of any. */
  private @Nullable Slot undecoded(@Nullable Lane lane) {
    for (long piece = committed; piece < claimed; piece++) {
      if (slot(piece).decoder == null && (lane == null || (piece - lane.next) % stride == 0)) {
        return slot(piece);
      }
    }
    return null;
  }

  private void claim(Slot slot) {
    slot.piece = null;
    try {
      slot.piece = scan.next();
    } catch (RuntimeException | Error e) {
      slot.error = e;
    }
    synchronized (this) {
      claiming = false;
      exhausted = slot.piece == null;
      if (slot.piece != null || slot.error != null) {
        claimed++;
        slot.readers = lanes.size() / stride;
        slot.decoder = null;
      }
      notifyAll();
    }
  }

  private void decode(Slot slot, Worker worker) {
    B buffer = worker.spare.pollFirst();
    slot.buffer = buffer == null ? buffers.get() : buffer;
    try {
      slot.buffer().clear();
      if (slot.piece != null) {
        slot.piece.decode(slot.buffer());
      }
    } catch (RuntimeException e) {
      slot.error = e;
    }
    synchronized (this) {
      slot.decoded = true;
    }
  }

  private void commit(Slot slot) {
    if (slot.error != null) {
      fail(slot.error);
      return;
    }
    Objects.requireNonNull(slot.piece).commit(slot.buffer());
    inOrder.accept(slot.buffer());
    synchronized (this) {
      slot.decoded = false;
      records += slot.buffer().size();
      committed++;
      committing = false;
      notifyAll();
    }
  }

  private void fold(Lane lane) {
    Slot slot = slot(lane.next);
    if (slot.buffer().size() > 0) {
      lane.fold.accept(slot.buffer());
    }
    synchronized (this) {
      if (--slot.readers == 0) {
        Objects.requireNonNull(slot.decoder).recycle(slot.buffer());
      }
      lane.next += stride;
      lane.folding = false;
      notifyAll();
    }
  }

  private Slot slot(long piece) {
    return ring.get((int) (piece % ring.size()));
  }

  /** A piece on its way from the scan to the lanes. */
  private final class Slot {
    Scan.@Nullable Piece<B> piece;
    @Nullable Throwable error;
    @Nullable Worker decoder;
    @Nullable B buffer;
    boolean decoded;
    int readers;

    B buffer() {
      return Objects.requireNonNull(buffer);
    }
  }

  private final class Lane {
    final Consumer<B> fold;
    long next;
    boolean folding;

    Lane(Consumer<B> fold, long first) {
      this.fold = fold;
      this.next = first;
    }
  }

  private final class Worker {
    final @Nullable Lane lane;

    /** The latest comes first, since it is still in this worker's cache. */
    final Deque<B> spare = new ConcurrentLinkedDeque<>();

    /**
     * A lane stays with one worker, whose cache holds its state. A lone lane goes to whoever is
     * free, or a worker waiting on a pipe would hold back records that have already arrived.
     */
    Worker(int number) {
      lane = lanes.size() == 1 ? lanes.get(0) : number < lanes.size() ? lanes.get(number) : null;
    }

    void recycle(B buffer) {
      if (spare.size() < MOST_SPARE_BUFFERS) {
        spare.addFirst(buffer);
      }
    }
  }
}
