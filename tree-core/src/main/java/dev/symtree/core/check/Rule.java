package dev.symtree.core.check;

import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import dev.symtree.core.PluginException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a plugin must do.
 *
 * @param test throws at the first counterexample, and otherwise says what it tried
 */
record Rule(String name, Function<Rule.Scene, String> test) {
  /** What a test is working on, for the report if the plugin then fails, throws or hangs. */
  static final class Scene {
    private volatile Supplier<String> description = () -> "";

    void set(Supplier<String> description) {
      if (Thread.currentThread().isInterrupted()) {
        throw new LimitReachedException(Limit.INTERRUPT);
      }
      this.description = description;
    }

    @Override
    public String toString() {
      return description.get();
    }
  }

  /** Runs the test on a thread of its own, so that a plugin that never returns is reported too. */
  Report.Result apply(Duration patience) {
    Scene scene = new Scene();
    FutureTask<String> running = new FutureTask<>(() -> test.apply(scene));
    Thread thread = new Thread(running, "symtree-check");
    thread.setDaemon(true);
    thread.start();
    try {
      return new Report.Result(name, true, running.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      boolean explained = cause instanceof Fault || cause instanceof PluginException;
      return failure(cause != null && explained ? cause.getMessage() : "it threw " + cause, scene);
    } catch (TimeoutException e) {
      return failure("it did not finish in " + patience.toSeconds() + " seconds", scene);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitReachedException(Limit.INTERRUPT);
    } finally {
      running.cancel(/* mayInterruptIfRunning= */ true);
    }
  }

  private Report.Result failure(@Nullable String cause, Scene scene) {
    return new Report.Result(name, false, (cause + "\n" + scene).strip());
  }
}
