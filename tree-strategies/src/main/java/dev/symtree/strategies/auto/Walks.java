package dev.symtree.strategies.auto;

import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;

/** Random walks from one node, with the first leaf seen of each colour. */
final class Walks {
  /** Batches are large enough to share among threads, and small enough not to overshoot. */
  private static final int MAX_BATCH = 1024;

  final Oracle tree;
  private final int start;
  private final LongIntMap leafByColor = new LongIntMap();
  private long count;
  private long cost;

  Walks(Oracle tree, int start) {
    this.tree = tree;
    this.start = start;
  }

  /** The steps of all walks so far, and one more for each walk. */
  long cost() {
    return cost;
  }

  /** The leaves of some more walks. The size of a batch depends only on its number. */
  int[] nextBatch() {
    int[] leaves = tree.randomLeaves(start, (int) Math.min(MAX_BATCH, 1 + count / 8));
    count += leaves.length;
    for (int leaf : leaves) {
      cost += 1 + tree.depth(leaf) - tree.depth(start);
    }
    return leaves;
  }

  /** Stores a leaf if its colour is new. Otherwise returns the earlier leaf of that colour. */
  int record(int leaf) {
    return leafByColor.putIfAbsent(tree.color(leaf), leaf);
  }

  int find(long color) {
    return leafByColor.get(color);
  }

  /** How many fair coins must all show heads to be as unlikely as this error. */
  static int coinsFor(double error) {
    return -Math.getExponent(error);
  }
}
