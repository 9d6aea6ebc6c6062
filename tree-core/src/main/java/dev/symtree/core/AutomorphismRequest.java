package dev.symtree.core;

import java.util.List;

/** A tree whose automorphisms are wanted. */
public final class AutomorphismRequest extends Request {
  private final Oracle tree;

  AutomorphismRequest(Run run, Tree tree) {
    super(run);
    this.tree = run.newOracle(tree);
  }

  /** The tree. */
  public Oracle tree() {
    return tree;
  }

  /** The oracle, {@link #tree()} or one {@link Oracle#withEffort}, has learned the whole group. */
  public Answer complete(Oracle oracle) {
    return new Answer(this, true, List.of(oracle));
  }

  /** The oracle has learned the whole group, except with probability {@link #error()}. */
  public Answer probablyComplete(Oracle oracle) {
    return new Answer(this, false, List.of(oracle));
  }
}
