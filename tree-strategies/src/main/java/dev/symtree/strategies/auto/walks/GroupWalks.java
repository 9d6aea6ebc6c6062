package dev.symtree.strategies.auto.walks;

import dev.symtree.core.Oracle;

/** A Monte Carlo search for the automorphisms below a node, which can be paused. */
public interface GroupWalks {
  /** The kind that suits the tree. Where automorphisms compose, all must fix the start. */
  static GroupWalks of(Oracle tree, int start, double error) {
    return tree.composesAutomorphisms()
        ? new RandomAutomorphisms(tree, start, error)
        : new SiblingTests(tree, start, error);
  }

  void step();

  /** In the units of {@link Walks#cost}. */
  long cost();

  boolean isProbablyComplete();

  /** Whether more walks are likely to be worth this much of an exact search. */
  boolean isFruitful(long affordable);
}
