package dev.symtree.cli.solve;

import com.google.common.base.Throwables;
import dev.symtree.cli.source.Sources;
import dev.symtree.core.Limit;
import dev.symtree.core.LimitReachedException;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** An input that is read when it is needed, or before that on a thread of its own. */
final class PendingInput {
  private record Opening(String argument, Sources sources) implements Callable<Input> {
    @Override
    public Input call() throws IOException {
      return Input.open(argument, sources);
    }
  }

  private final FutureTask<Input> task;

  PendingInput(String argument, Sources sources) {
    task = new FutureTask<>(new Opening(argument, sources));
  }

  void startReading() {
    Thread reader = new Thread(task, "symtree-reader");
    reader.setDaemon(true);
    reader.start();
  }

  Input await() throws IOException {
    // Does nothing if the other thread has begun.
    task.run();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitReachedException(Limit.INTERRUPT);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      Throwables.throwIfInstanceOf(cause, IOException.class);
      throw new IOException(cause);
    }
  }
}
