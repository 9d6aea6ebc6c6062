package dev.symtree.core;

/** A position in a {@link Tree}, which moves along one edge at a time. */
public interface Cursor {
  /** The number of children of this node: 0 at a leaf, and never 1. */
  int degree();

  /** Moves to a child, counted from 0. The same number always leads to the same child. */
  void descend(int child);

  /** Moves to the parent. Never called at the root. */
  void ascend();

  /** The colour of this leaf, or a fingerprint of it (see {@link #hasSameColorAs}). */
  long color();

  /** A value that isomorphisms preserve. Equal invariants imply nothing. */
  default long invariant() {
    return 0;
  }

  /**
   * A cheaper and weaker invariant of this node, for trees that can stop computing {@link
   * #invariant()} half-way. The cost should grow geometrically with the stage, and from some stage
   * on the value is {@code invariant()} itself.
   */
  default long partialInvariant(int stage) {
    return invariant();
  }

  /**
   * Whether this leaf and that of another cursor truly have one colour. Every witness passes this
   * test, so a tree whose {@link #color()} is a hash must compare the real thing here.
   */
  default boolean hasSameColorAs(Cursor other) {
    return color() == other.color();
  }
}
