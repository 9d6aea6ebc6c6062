package dev.symtree.core;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A random walk to a leaf, taken on any thread and entered into the node table later. */
final class Walk {
  private static final int CHILD = 0;
  private static final int DEGREE = 1;
  private static final int INVARIANT = 2;
  private static final int FIELDS = 3;

  private final int start;
  private final long seed;
  private long[] steps = new long[8 * FIELDS];
  private int length;
  private long color;

  Walk(int start, long seed) {
    this.start = start;
    this.seed = seed;
  }

  /** Walks down from the cursor, which stands at the start, and returns it there. */
  void take(Cursor cursor) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int degree = cursor.degree(); degree > 0; length++) {
      int child = random.nextInt(degree);
      cursor.descend(child);
      degree = Navigator.checkedDegree(cursor);
      if (length * FIELDS == steps.length) {
        steps = Arrays.copyOf(steps, 2 * steps.length);
      }
      steps[length * FIELDS + CHILD] = child;
      steps[length * FIELDS + DEGREE] = degree;
      steps[length * FIELDS + INVARIANT] = cursor.invariant();
    }
    color = cursor.color();
    for (int step = 0; step < length; step++) {
      cursor.ascend();
    }
  }

  /** Counts the new nodes, and returns the leaf. */
  int enterInto(NodeTable nodes, Meter meter) {
    int node = start;
    for (int at = 0; at < length * FIELDS; at += FIELDS) {
      node = nodes.findOrAdd(node, (int) steps[at + CHILD], meter);
      nodes.setFacts(node, (int) steps[at + DEGREE], steps[at + INVARIANT]);
    }
    nodes.setColor(node, color);
    return node;
  }
}
