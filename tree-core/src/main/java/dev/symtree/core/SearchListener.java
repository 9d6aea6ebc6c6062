package dev.symtree.core;

import java.util.List;

/** Watches a search. Called on the thread that started it. */
public interface SearchListener {
  /** Called a few times a second during a long search. */
  default void onProgress(Cost soFar) {}

  /** Called when a strategy has ended, with what it explored of each tree, in the order given. */
  default void onFinish(List<Exploration> trees) {}
}
