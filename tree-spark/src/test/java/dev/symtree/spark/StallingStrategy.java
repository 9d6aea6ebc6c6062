package dev.symtree.spark;

import dev.symtree.core.Answer;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Plugins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;

/**
 * Searches as {@code auto} does. But the first executor to begin a third task leaves its process id
 * in a folder and stalls, so that a test can kill it midway whatever the machine's speed.
 */
public final class StallingStrategy implements CanonicalStrategy {
  static final String FOLDER_PROPERTY = "symtree.test.stalled";

  private static final Set<Long> TASKS = ConcurrentHashMap.newKeySet();

  @Override
  public String name() {
    return "stalling";
  }

  @Override
  public String description() {
    return "Stalls one executor.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public Answer search(CanonicalRequest request) {
    if (TASKS.add(TaskContext.get().taskAttemptId()) && TASKS.size() == 3) {
      stallIfFirst();
    }
    return Plugins.installed().find(CanonicalStrategy.class, "auto").search(request);
  }

  private static void stallIfFirst() {
    Path folder = Path.of(System.getProperty(FOLDER_PROPERTY));
    try {
      Files.createDirectory(folder);
      Files.createFile(folder.resolve(Long.toString(ProcessHandle.current().pid())));
    } catch (FileAlreadyExistsException expected) {
      return;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (true) {
      LockSupport.park();
    }
  }
}
