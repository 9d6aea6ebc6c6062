package dev.symtree.core;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Spreads a batch of independent items over threads, which start only once a batch is slow. */
final class Workers {
  /** One item of a batch. Worker 0 is the calling thread. */
  interface Task {
    void run(int worker, int item);
  }

  /** Waking a thread and moving its cursor into place costs about this much. */
  private static final long SOLO_NANOS = 100_000;

  private static final int CHUNKS_PER_THREAD = 4;

  private final int threads;
  private @Nullable ExecutorService pool;

  Workers(int threads) {
    this.threads = threads;
  }

  /** Runs the items from 0 to {@code count - 1}, and returns when no thread is working. */
  void forEach(int count, Task task, Meter meter) {
    long start = threads > 1 && count > 2 ? System.nanoTime() : 0;
    int item = 0;
    while (item < count) {
      task.run(0, item++);
      meter.tick();
      boolean timeToLook = item < 8 || item % 8 == 0;
      if (threads > 1 && count - item > 1 && timeToLook && System.nanoTime() - start > SOLO_NANOS) {
        share(new Batch(item, count, task, meter));
        return;
      }
    }
  }

  int threads() {
    return threads;
  }

  void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  private void share(Batch batch) {
    if (pool == null) {
      pool = Executors.newFixedThreadPool(threads - 1, Workers::newDaemon);
    }
    for (int worker = 1; worker < threads; worker++) {
      int id = worker;
      pool.execute(() -> batch.work(id));
    }
    batch.work(0);
    batch.awaitIdle();
  }

  private static Thread newDaemon(Runnable work) {
    Thread thread = new Thread(work, "symtree-worker");
    thread.setDaemon(true);
    return thread;
  }

  /** Hands out runs of neighbouring items, since those share most of their paths. */
  private final class Batch {
    private final int end;
    private final Task task;
    private final Meter meter;
    private int next;
    private int busy;
    private volatile @Nullable Throwable failure;

    Batch(int next, int end, Task task, Meter meter) {
      this.next = next;
      this.end = end;
      this.task = task;
      this.meter = meter;
    }

    void work(int worker) {
      while (true) {
        int from;
        int to;
        synchronized (this) {
          if (next == end || failure != null) {
            return;
          }
          from = next;
          to = from + Math.max(1, (end - from) / (CHUNKS_PER_THREAD * threads));
          next = to;
          busy++;
        }
        runChunk(worker, from, to);
      }
    }

    private void runChunk(int worker, int from, int to) {
      try {
        for (int item = from; item < to && failure == null; item++) {
          if ((item - from) % 16 == 0) {
            meter.check();
          }
          task.run(worker, item);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      } finally {
        synchronized (this) {
          busy--;
          notifyAll();
        }
      }
    }

    synchronized void awaitIdle() {
      boolean interrupted = false;
      while (busy > 0) {
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
          failure = meter.stop(Limit.INTERRUPT);
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
