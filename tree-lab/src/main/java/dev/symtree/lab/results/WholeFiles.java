package dev.symtree.lab.results;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.symtree.graph.io.AtomicFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files of an experiment. */
public final class WholeFiles {
  private WholeFiles() {}

  /** Makes a folder unless it exists, and returns it. */
  public static Path folder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      checkArgument(!Files.exists(folder), "%s is a file, but --out needs a folder", folder);
      Files.createDirectories(folder);
    }
    return folder;
  }

  /**
   * Writes a file whole or not at all. An interrupt asks for a report and would also close the
   * file, so it is held back until the file is in place.
   */
  public static void write(Path file, String text) throws IOException {
    boolean interrupted = false;
    try {
      for (boolean written = false; !written; ) {
        interrupted |= Thread.interrupted();
        written = tryToWrite(file, text);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static boolean tryToWrite(Path file, String text) throws IOException {
    try (AtomicFile whole = AtomicFile.create(file)) {
      whole.stream().write(text.getBytes(UTF_8));
      whole.commit();
      return true;
    } catch (IOException e) {
      if (Thread.currentThread().isInterrupted()) {
        return false;
      }
      // The exception would name the temporary file.
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IOException("cannot write " + file + ": " + cause, e);
    }
  }
}
