package dev.symtree.core;

import java.util.List;

/** A tree whose canonical leaf is wanted. */
public final class CanonicalRequest extends Request {
  private final Oracle tree;

  CanonicalRequest(Run run, Tree tree) {
    super(run);
    this.tree = run.newOracle(tree);
  }

  /** The tree. */
  public Oracle tree() {
    return tree;
  }

  /** This leaf of {@link #tree()} is canonical. */
  public Answer canonical(int leaf) {
    return new Answer(this, true, List.of(tree), leaf);
  }
}
