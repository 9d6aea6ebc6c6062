package dev.symtree.core;

/**
 * What can be learned about an explored node without exploring another. Every method throws {@link
 * IllegalArgumentException} for a node that was not explored. Only the framework implements this.
 */
public sealed interface NodeReader permits Oracle, Navigator, Glance {
  /** The number of children: 0 for a leaf, and never 1. */
  int degree(int node);

  /** A leaf's colour. */
  long color(int leaf);

  /** A value that isomorphisms preserve; 0 in trees without invariants. */
  long invariant(int node);

  /**
   * A cheaper and weaker invariant. Stages count from 0, their cost grows geometrically, and from
   * some stage on the value is {@link #invariant}. Ask for one node's stages in a row, and stop at
   * the first that tells it apart.
   */
  long partialInvariant(int node, int stage);

  /** Whether the node has no children. */
  default boolean isLeaf(int node) {
    return degree(node) == 0;
  }
}
