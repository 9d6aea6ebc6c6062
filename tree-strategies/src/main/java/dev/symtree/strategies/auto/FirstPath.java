package dev.symtree.strategies.auto;

import dev.symtree.core.NodeReader;
import dev.symtree.core.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The path of first children from a node to a leaf, with the trace of each of its nodes. */
final class FirstPath {
  private static final int SCOUTS = 3;

  final Oracle tree;
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private final int[] degrees;
  private final long color;
  private double leaves = 1;
  private int firstDifference = -1;

  FirstPath(Oracle tree, int start) {
    this.tree = tree;
    for (int node = start; ; node = tree.child(node, 0)) {
      nodes.add(node);
      traces.add(new Trace(tree, node));
      if (tree.isLeaf(node)) {
        color = tree.color(node);
        break;
      }
    }
    degrees = new int[length()];
    for (int level = 0; level < degrees.length; level++) {
      degrees[level] = tree.degree(node(level));
      leaves *= degrees[level];
    }
  }

  /** The number of steps, which is also the level of the leaf. */
  int length() {
    return nodes.size() - 1;
  }

  int node(int level) {
    return nodes.get(level);
  }

  int leaf() {
    return node(length());
  }

  /** The number of leaves if all paths were like this one. */
  double leaves() {
    return leaves;
  }

  long color() {
    return color;
  }

  /** The degrees of at most so many inner nodes from a level on. */
  int[] degrees(int level, int count) {
    int from = Math.min(level, degrees.length);
    return Arrays.copyOfRange(degrees, from, Math.min(from + count, degrees.length));
  }

  /**
   * How many levels a search has to go down from this one before invariants begin to tell nodes
   * apart. Until then nothing is pruned. Judged by a few random paths.
   */
  int blindLevelsBelow(int level) {
    if (firstDifference < 0) {
      int[] differences = new int[SCOUTS];
      for (int scout = 0; scout < SCOUTS; scout++) {
        int node = node(0);
        while (differences[scout] < length() && fits(tree, node, differences[scout])) {
          node = tree.randomChild(node);
          differences[scout]++;
        }
      }
      Arrays.sort(differences);
      firstDifference = differences[SCOUTS / 2];
    }
    return Math.max(0, firstDifference - level);
  }

  /** Whether a node of this or another tree looks like the one at a level. */
  boolean fits(NodeReader reader, int node, int level) {
    return traces.get(level).compare(reader, node) == 0;
  }
}
