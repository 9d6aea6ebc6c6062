package dev.symtree.generators.family;

/**
 * A tree without colours and child order. A node is its depth and a number.
 *
 * <p>Siblings with one number have the same subtree and the same colours. Two leaves must have one
 * number only if their ancestors have the same numbers at every depth; that gives the axiom.
 */
interface Shape {
  /** The root's number. */
  default long root() {
    return 0;
  }

  int degree(int depth, long node);

  long child(int depth, long node, int index);

  default long invariant(int depth, long node) {
    return 0;
  }

  /** How many bits hold the number of any leaf. */
  int leafBits();

  /** How many bits hold the numbers below a bound; at least one. */
  static int bitsBelow(long bound) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(bound - 1));
  }
}
