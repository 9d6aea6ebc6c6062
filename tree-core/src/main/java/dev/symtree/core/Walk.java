package dev.symtree.core;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A random walk, taken on any thread and entered into the node table later. */
final class Walk {
  /** As the number of steps: on to a leaf, whose colour is read. */
  static final int TO_LEAF = -1;

  private static final int CHILD = 0;
  private static final int DEGREE = 1;
  private static final int INVARIANT = 2;
  private static final int FIELDS = 3;

  private final int start;
  private final int maxSteps;
  private final int stage;
  private final long seed;
  private long[] steps = new long[8 * FIELDS];
  private int length;

  /** The colour of the leaf, or the partial invariant where a limited walk stopped. */
  private long value;

  Walk(int start, int maxSteps, int stage, long seed) {
    this.start = start;
    this.maxSteps = maxSteps;
    this.stage = stage;
    this.seed = seed;
  }

  /** Borrows the navigator's cursor, and leaves it at the start. */
  void take(Navigator navigator) {
    Cursor cursor = navigator.moveTo(start);
    SplittableRandom random = new SplittableRandom(seed);
    for (int degree = Navigator.checkedDegree(cursor); degree > 0; length++) {
      int child = random.nextInt(degree);
      cursor.descend(child);
      boolean last = length + 1 == maxSteps;
      degree = last ? NodeTable.UNKNOWN_DEGREE : Navigator.checkedDegree(cursor);
      if (length * FIELDS == steps.length) {
        steps = Arrays.copyOf(steps, 2 * steps.length);
      }
      steps[length * FIELDS + CHILD] = child;
      steps[length * FIELDS + DEGREE] = degree;
      steps[length * FIELDS + INVARIANT] = last ? 0 : cursor.invariant();
    }
    value = maxSteps == TO_LEAF ? cursor.color() : cursor.partialInvariant(stage);
    for (int step = 0; step < length; step++) {
      cursor.ascend();
    }
  }

  /** Counts the new nodes, and returns the last one. */
  int enterInto(NodeTable nodes, Meter meter) {
    int node = start;
    for (int at = 0; at < length * FIELDS; at += FIELDS) {
      node = nodes.findOrAdd(node, (int) steps[at + CHILD], meter);
      if (steps[at + DEGREE] != NodeTable.UNKNOWN_DEGREE) {
        nodes.setFacts(node, (int) steps[at + DEGREE], steps[at + INVARIANT]);
      }
    }
    if (maxSteps == TO_LEAF) {
      nodes.setColor(node, value);
    }
    return node;
  }

  long value() {
    return value;
  }
}
