package dev.symtree.lab.measure;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.symtree.core.Limit;
import dev.symtree.lab.plan.Trial;
import dev.symtree.lab.results.ResultsFile;
import dev.symtree.lab.results.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Makes the missing runs of a results file, one to a thread, and records each as it ends. */
public final class Runner {
  private final Laboratory laboratory;
  private final ResultsFile results;
  private final Consumer<Row> listener;

  public Runner(Laboratory laboratory, ResultsFile results, Consumer<Row> listener) {
    this.laboratory = laboratory;
    this.results = results;
    this.listener = listener;
  }

  /** Returns early if the thread is interrupted, which it then still is. */
  public void run(int threads) throws IOException {
    List<Trial> missing = results.missing();
    try {
      laboratory.warmUp(missing);
      // Whether memory suffices must not depend on what else is running.
      run(run(missing, threads), 1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the trials that need more than their share of the memory. */
  private List<Trial> run(List<Trial> trials, int threads)
      throws IOException, InterruptedException {
    long memory = threads == 1 ? Long.MAX_VALUE : Runtime.getRuntime().maxMemory() / 4 / threads;
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("symtree-run-%d").build());
    try {
      CompletionService<Row> finished = new ExecutorCompletionService<>(pool);
      trials.forEach(trial -> submit(finished, trial, memory));
      List<Trial> crowdedOut = new ArrayList<>();
      for (int left = trials.size(); left > 0; left--) {
        Row row = finished.take().get();
        if (threads > 1 && row.measurement().limit() == Limit.MEMORY) {
          crowdedOut.add(row.trial());
        } else {
          results.append(row);
          listener.accept(row);
        }
      }
      return crowdedOut;
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The service hands each future back.
  private void submit(CompletionService<Row> service, Trial trial, long memory) {
    service.submit(() -> laboratory.run(trial, memory));
  }
}
