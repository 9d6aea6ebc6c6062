package dev.symtree.strategies.support;

import dev.symtree.core.Oracle;

/** Keeps up with the orbits among a list of nodes while automorphisms are being learned. */
final class SiblingOrbits {
  private final Oracle tree;
  private final int[] nodes;
  private int parent = Oracle.NONE;
  private int learned;
  private int[] orbits = {};
  private int[] firstPosition = {};

  /** Siblings stand side by side in the list. */
  SiblingOrbits(Oracle tree, int[] nodes) {
    this.tree = tree;
    this.nodes = nodes;
  }

  /** The first position of a sibling in the same known orbit. Ask in rising order. */
  int firstEquivalent(int position) {
    int node = nodes[position];
    // Unless automorphisms compose, learning merges no more than the pair that the caller knows.
    if (tree.automorphismsLearned() == 0 || !tree.composesAutomorphisms()) {
      return position;
    }
    if (tree.parent(node) != parent || tree.automorphismsLearned() != learned) {
      if (position == 0 || tree.parent(nodes[position - 1]) != tree.parent(node)) {
        return position;
      }
      refresh(position);
    }
    return firstPosition[orbits[tree.childIndex(node)]];
  }

  private void refresh(int position) {
    parent = tree.parent(nodes[position]);
    learned = tree.automorphismsLearned();
    orbits = tree.orbits(parent);
    firstPosition = new int[orbits.length];
    int end = position;
    while (end < nodes.length && tree.parent(nodes[end]) == parent) {
      end++;
    }
    for (int i = end - 1; i >= 0 && tree.parent(nodes[i]) == parent; i--) {
      firstPosition[orbits[tree.childIndex(nodes[i])]] = i;
    }
  }
}
