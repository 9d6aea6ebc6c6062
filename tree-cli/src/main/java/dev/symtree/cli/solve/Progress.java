package dev.symtree.cli.solve;

import dev.symtree.cli.frame.Console;
import dev.symtree.core.Cost;
import dev.symtree.core.SearchListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Keeps a long run visible: passes finished results on, and shows a status on a terminal. */
final class Progress implements SearchListener {
  private static final long QUIET_START_NANOS = 500_000_000;
  private static final long INTERVAL_NANOS = 150_000_000;

  /** Among tiny graphs, a look at the clock after each would cost a part of the work. */
  private static final long QUICK_NANOS = 100_000;

  private static final int QUICK_SEARCHES_PER_LOOK = 16;

  private final Console console;
  private final long start = System.nanoTime();
  private long nextUpdate = QUIET_START_NANOS;
  private long searchesDone;
  private long nextLook;
  private long lastLook = start - QUICK_NANOS;

  Progress(Console console) {
    this.console = console;
  }

  @Override
  public void onProgress(Cost soFar) {
    try {
      update(soFar.nodesExplored());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void searchDone() throws IOException {
    if (++searchesDone >= nextLook) {
      long now = System.nanoTime();
      nextLook = searchesDone + (now - lastLook < QUICK_NANOS ? QUICK_SEARCHES_PER_LOOK : 1);
      lastLook = now;
      update(0);
    }
  }

  private void update(long nodes) throws IOException {
    long elapsed = System.nanoTime() - start;
    if (elapsed < nextUpdate) {
      return;
    }
    nextUpdate = elapsed + INTERVAL_NANOS;
    console.flush();
    if (console.isTerminal()) {
      String done = searchesDone == 0 ? "" : String.format(Locale.ROOT, ", %,d done", searchesDone);
      String search = nodes == 0 ? "" : String.format(Locale.ROOT, ", %,d nodes explored", nodes);
      console.showStatus(elapsed / 1_000_000_000 + " s" + done + search + " (Ctrl-C stops)");
    }
  }
}
