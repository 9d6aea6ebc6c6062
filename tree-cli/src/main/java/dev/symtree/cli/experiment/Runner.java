package dev.symtree.cli.experiment;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.symtree.cli.Console;
import dev.symtree.cli.experiment.measure.Laboratory;
import dev.symtree.cli.experiment.plan.Trial;
import dev.symtree.cli.experiment.results.ResultsFile;
import dev.symtree.cli.experiment.results.Row;
import dev.symtree.core.Limit;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Makes the missing runs of a results file, one to a thread, and records each as it ends. */
final class Runner {
  private static final int BAR_WIDTH = 72;
  private static final int BAR_INTERVAL_MILLIS = 200;

  private final Laboratory laboratory;
  private final ResultsFile results;
  private final Console console;

  Runner(Laboratory laboratory, ResultsFile results, Console console) {
    this.laboratory = laboratory;
    this.results = results;
    this.console = console;
  }

  /** Returns early if the thread is interrupted, and then clears that flag. */
  void run(int threads) throws IOException {
    List<Trial> missing = results.missing();
    try (ProgressBar bar = newBar(results.rows().size(), missing.size())) {
      // Whether memory suffices must not depend on what else is running.
      run(run(missing, threads, bar), 1, bar);
    } catch (InterruptedException expected) {
      // The caller reports on the rows so far.
    } finally {
      console.clearStatus();
    }
  }

  /** Returns the trials that need more than their share of the memory. */
  private List<Trial> run(List<Trial> trials, int threads, ProgressBar bar)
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
          bar.step().setExtraMessage(row.trial().study().id());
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

  /** Runs differ a millionfold in length, so an estimate of the time left would mislead. */
  private ProgressBar newBar(int done, int missing) {
    return new ProgressBarBuilder()
        .setTaskName("runs")
        .setInitialMax((long) done + missing)
        .startsFrom(done, Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .hideEta()
        .continuousUpdate()
        .setUpdateIntervalMillis(BAR_INTERVAL_MILLIS)
        .setConsumer(new DelegatingProgressBarConsumer(console::showStatus, BAR_WIDTH))
        .build();
  }
}
