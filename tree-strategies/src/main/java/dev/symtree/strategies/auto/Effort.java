package dev.symtree.strategies.auto;

import dev.symtree.strategies.auto.paths.ReferencePath;

/** How the cost of an exact search is matched by work on the tree's shape and by random walks. */
final class Effort {
  /** One probe for a better shape is granted for so many paths' worth of search. */
  private static final int PATHS_PER_PROBE = 5;

  /** How far ahead of the cost a tree without known symmetry is planned. */
  private static final int FORESIGHT = 16;

  private int level;

  int level() {
    return level;
  }

  /**
   * Raises the level by one step if a search of this cost pays for it. A search that is heading for
   * the square root of a large tree is better planned early, since a new shape restarts it.
   */
  boolean raiseFor(long cost, ReferencePath path) {
    double expected = (double) cost;
    if (path.tree.automorphismsLearned() == 0) {
      expected = Math.max(expected, Math.min(FORESIGHT * expected, 4 * Math.sqrt(path.leaves())));
    }
    if (Math.scalb(expected, -level - 1) < PATHS_PER_PROBE * (path.length() + 1.0)) {
      return false;
    }
    level++;
    return true;
  }

  /** Walks pay off by finding automorphisms, so they get more once there are some. */
  static double walkShare(boolean fruitful) {
    return fruitful ? 0.5 : 0.2;
  }
}
