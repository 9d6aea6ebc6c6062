package dev.symtree.core;

import java.util.Optional;

/**
 * A rooted tree with coloured leaves, which is revealed lazily through cursors. Immutable and
 * thread-safe.
 *
 * <p>No node has exactly one child, and the <em>axiom</em> holds: if two leaves have the same
 * colour, in one tree or in two, then an isomorphism that preserves colours and invariants maps the
 * one to the other.
 */
public interface Tree {
  /** A new cursor at the root. Each is used by one thread at a time. */
  Cursor newCursor();

  /**
   * A tree for the same object, built with more or less effort to keep it small. Effort 0 is the
   * cheapest, and each step up may double the work. Two trees that are isomorphic must stay so at
   * each effort, and two that are not must not become so.
   *
   * @return the same instance for two efforts exactly when they give the same tree
   */
  default Tree withEffort(int effort) {
    return this;
  }

  /**
   * An empty store for this tree's automorphisms, if the tree can compose them. Without one, the
   * oracle only remembers which siblings were shown to be equivalent.
   */
  default Optional<Symmetries> newSymmetries() {
    return Optional.empty();
  }
}
