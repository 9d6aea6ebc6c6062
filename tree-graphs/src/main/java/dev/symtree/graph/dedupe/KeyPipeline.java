package dev.symtree.graph.dedupe;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Canonizer;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.io.GraphBatch;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Parses and canonizes on all threads, and hands the keys on in the order of the input. */
final class KeyPipeline {
  /** Enough that no thread waits for the reader, and few enough for large graphs. */
  private static final int SLICES_PER_THREAD = 3;

  private record Task(Slice slice, Future<Slice> work) {}

  private final GraphOptions oneThread;
  private final Classes classes;
  private final int threads;
  private final ExecutorService pool;
  private final Deque<Task> pending = new ArrayDeque<>();

  KeyPipeline(GraphOptions graphs, Classes classes) {
    SearchOptions options = graphs.search();
    // No key is stored, so the fastest version serves.
    this.oneThread = graphs.withForm(Rules.LATEST_VERSION).withSearch(options.withThreads(1));
    this.classes = classes;
    this.threads = options.threads();
    ThreadFactoryBuilder workers = new ThreadFactoryBuilder().setNameFormat("symtree-dedupe-%d");
    this.pool =
        threads == 1
            ? MoreExecutors.newDirectExecutorService()
            : Executors.newFixedThreadPool(threads, workers.setDaemon(true).build());
  }

  /** Splits the batch, since a short file of hard graphs is a single one. */
  void submit(GraphBatch batch) throws IOException {
    int length = 1 + (batch.size() - 1) / threads;
    for (int from = 0; from < batch.size(); from += length) {
      Slice slice = new Slice(batch, from, Math.min(length, batch.size() - from));
      pending.add(new Task(slice, pool.submit(() -> slice.findKeys(Canonizer.of(oneThread)))));
      while (!pending.isEmpty()
          && (pending.size() / SLICES_PER_THREAD >= threads || pending.element().work.isDone())) {
        deliver(pending.remove());
      }
    }
  }

  void drain() throws IOException {
    while (!pending.isEmpty()) {
      deliver(pending.remove());
    }
  }

  void close() {
    pool.shutdownNow();
    pending.clear();
  }

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitReachedException(Limit.INTERRUPT);
    }
  }

  private void deliver(Task task) throws IOException {
    try {
      checkInterrupt();
      classes.add(task.work.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitReachedException(Limit.INTERRUPT);
    } catch (ExecutionException e) {
      classes.add(task.slice);
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(e);
    }
  }
}
