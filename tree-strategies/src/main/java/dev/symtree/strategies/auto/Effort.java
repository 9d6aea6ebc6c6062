package dev.symtree.strategies.auto;

/** How the cost of an exact search is matched by work on the tree's shape and by random walks. */
final class Effort {
  /** One probe for a better shape is granted for so many paths' worth of search. */
  private static final int PATHS_PER_PROBE = 16;

  private int level;

  int level() {
    return level;
  }

  /** Raises the level by one step if a search of this cost pays for it. */
  boolean raiseFor(long cost, FirstPath path) {
    if (cost >> (level + 1) < (long) PATHS_PER_PROBE * (path.length() + 1)) {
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
