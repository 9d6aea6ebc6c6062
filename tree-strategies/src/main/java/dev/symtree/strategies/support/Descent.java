package dev.symtree.strategies.support;

import dev.symtree.core.Oracle;

/** A rule for going down a tree one child at a time. */
public enum Descent {
  /** A uniformly random child. Its {@link #leaf} is the paper's Algorithm 1. */
  RANDOM,
  /** The first child, which needs no randomness. */
  FIRST;

  /** Explores one child of an inner node. */
  public int child(Oracle tree, int node) {
    return this == RANDOM ? tree.randomChild(node) : tree.child(node, 0);
  }

  /** The leaf at the end of a walk from a node. */
  public int leaf(Oracle tree, int start) {
    return leafWithin(tree, start, Long.MAX_VALUE);
  }

  /** The leaf at the end of a walk, or {@link Oracle#NONE} if it needs more steps than allowed. */
  public int leafWithin(Oracle tree, int start, long steps) {
    int node = start;
    for (long taken = 0; !tree.isLeaf(node); taken++) {
      if (taken == steps) {
        return Oracle.NONE;
      }
      node = child(tree, node);
    }
    return node;
  }
}
