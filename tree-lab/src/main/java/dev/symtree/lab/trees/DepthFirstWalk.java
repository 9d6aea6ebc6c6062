package dev.symtree.lab.trees;

import com.google.common.primitives.Ints;
import dev.symtree.core.Cursor;
import dev.symtree.core.Tree;

/** Steps through a whole tree without recursion. Each node is entered, and later left. */
final class DepthFirstWalk {
  private final Cursor cursor;
  private int[] nextChild = new int[16];
  private int depth;
  private boolean entering = true;

  /** Starts by entering the root. */
  DepthFirstWalk(Tree tree) {
    cursor = tree.newCursor();
  }

  /** Whether a tree has at most so many nodes. It may be far too large to count. */
  static boolean hasAtMost(Tree tree, long nodes) {
    DepthFirstWalk walk = new DepthFirstWalk(tree);
    long entered = 1;
    while (entered <= nodes && walk.advance()) {
      entered += walk.isEntering() ? 1 : 0;
    }
    return entered <= nodes;
  }

  /** Stands at the current node; do not move it. */
  Cursor cursor() {
    return cursor;
  }

  boolean isEntering() {
    return entering;
  }

  /** Takes one step; false once the root has been left. */
  boolean advance() {
    if (!entering) {
      if (depth == 0) {
        return false;
      }
      cursor.ascend();
      depth--;
    }
    entering = nextChild[depth] < cursor.degree();
    if (entering) {
      cursor.descend(nextChild[depth++]++);
      nextChild = Ints.ensureCapacity(nextChild, depth + 1, depth);
      nextChild[depth] = 0;
    }
    return true;
  }
}
