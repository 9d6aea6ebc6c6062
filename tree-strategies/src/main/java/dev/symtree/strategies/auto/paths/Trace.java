package dev.symtree.strategies.auto.paths;

import dev.symtree.core.NodeReader;
import java.util.Arrays;

/** The partial invariants of a node, against which others are held until they first differ. */
final class Trace {
  private final long[] stages;
  final int degree;

  Trace(NodeReader reader, int node) {
    long full = reader.invariant(node);
    long[] values = new long[4];
    int count = 0;
    do {
      if (count == values.length) {
        values = Arrays.copyOf(values, 2 * count);
      }
      values[count] = reader.partialInvariant(node, count);
    } while (values[count++] != full);
    stages = Arrays.copyOf(values, count);
    degree = reader.degree(node);
  }

  int length() {
    return stages.length;
  }

  long at(int stage) {
    return stages[Math.min(stage, stages.length - 1)];
  }

  /** Negative if the node comes before this trace: by stages first, and then by degree. */
  int compare(NodeReader reader, int node) {
    for (int stage = 0; stage < stages.length; stage++) {
      int order = Long.compare(reader.partialInvariant(node, stage), stages[stage]);
      if (order != 0) {
        return order;
      }
    }
    // The node's stages may go on where these have ended, if the tree does not hash them.
    long last = stages[stages.length - 1];
    for (int stage = stages.length; reader.invariant(node) != last; stage++) {
      if (reader.partialInvariant(node, stage) != last) {
        return Long.compare(reader.partialInvariant(node, stage), last);
      }
    }
    return Integer.compare(reader.degree(node), degree);
  }
}
