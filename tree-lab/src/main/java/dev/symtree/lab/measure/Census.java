package dev.symtree.lab.measure;

import dev.symtree.core.Cursor;
import dev.symtree.core.Tree;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The size and highest degree of a tree, which no strategy is told but every bound needs. */
record Census(double nodes, int maxDegree) {
  private static final int MOST_COUNTED = 1 << 21;
  private static final int WALKS_FOR_ESTIMATE = 10_000;

  /** What a random walk saw. {@code nodes} is Knuth's unbiased guess of the tree's size. */
  record Walk(int length, double nodes, int maxDegree) {}

  /**
   * Counts a tree of up to two million nodes, and estimates a larger one. The estimate is exact if
   * each level has one degree, as in M_h.
   */
  static Census of(Tree tree) {
    Cursor cursor = tree.newCursor();
    Census counted = count(tree.newCursor(), Integer.MAX_VALUE, MOST_COUNTED);
    if (counted.nodes < MOST_COUNTED) {
      return counted;
    }
    SplittableRandom random = new SplittableRandom(0);
    double mean = 0;
    int maxDegree = counted.maxDegree;
    for (int walks = 1; walks <= WALKS_FOR_ESTIMATE; walks++) {
      Walk walk = walk(cursor, random);
      mean += (walk.nodes - mean) / walks;
      maxDegree = Math.max(maxDegree, walk.maxDegree);
    }
    return new Census(Math.max(counted.nodes, Math.rint(mean)), maxDegree);
  }

  /** Counts the cursor's node and those at most {@code levels} below it, up to {@code most}. */
  static Census count(Cursor cursor, int levels, long most) {
    int[] nextChild = new int[64];
    long nodes = 1;
    int maxDegree = 0;
    for (int depth = 0; depth >= 0 && nodes < most; ) {
      int degree = cursor.degree();
      maxDegree = Math.max(maxDegree, degree);
      if (depth < levels && nextChild[depth] < degree) {
        cursor.descend(nextChild[depth++]++);
        if (depth == nextChild.length) {
          nextChild = Arrays.copyOf(nextChild, 2 * depth);
        }
        nextChild[depth] = 0;
        nodes++;
      } else if (depth-- > 0) {
        cursor.ascend();
      }
    }
    return new Census((double) nodes, maxDegree);
  }

  /** Takes a random walk to a leaf, and leads the cursor back. */
  static Walk walk(Cursor cursor, SplittableRandom random) {
    int length = 0;
    int maxDegree = 0;
    double width = 1;
    double nodes = 1;
    for (int degree = cursor.degree(); degree > 0; degree = cursor.degree()) {
      cursor.descend(random.nextInt(degree));
      length++;
      maxDegree = Math.max(maxDegree, degree);
      width *= degree;
      nodes += width;
    }
    for (int step = 0; step < length; step++) {
      cursor.ascend();
    }
    return new Walk(length, nodes, maxDegree);
  }
}
