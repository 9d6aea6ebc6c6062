package dev.symtree.strategies.auto;

import dev.symtree.core.Oracle;

/** A Monte Carlo search for the automorphisms below a node, which can be paused. */
interface GroupWalks {
  /** The kind that suits the tree. Where automorphisms compose, the start must be the root. */
  static GroupWalks of(Oracle tree, int start, double error) {
    return tree.composesAutomorphisms()
        ? new Sifter(tree, error)
        : new SiblingTests(tree, start, error);
  }

  void step();

  /** In the units of {@link Walks#cost}. */
  long cost();

  boolean isProbablyComplete();

  /** Whether more walks are likely to be worth this much of an exact search. */
  boolean isFruitful(long affordable);
}
