package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/** Two trees in which to find leaves of one colour. */
public final class IsomorphismRequest extends Request {
  private final Oracle first;
  private final Oracle second;

  IsomorphismRequest(Run run, Tree first, Tree second) {
    super(run);
    this.first = run.newOracle(first);
    this.second = run.newOracle(second);
  }

  /** The first tree. */
  public Oracle first() {
    return first;
  }

  /** The second tree. */
  public Oracle second() {
    return second;
  }

  /** A leaf of the first tree and a leaf of the second have one colour. */
  public Answer match(int leafOfFirst, int leafOfSecond) {
    return match(first, leafOfFirst, second, leafOfSecond);
  }

  /**
   * Two leaves have one colour. Their trees may be named in either order, and may come from {@link
   * Oracle#withEffort}.
   */
  public Answer match(Oracle tree, int leaf, Oracle otherTree, int otherLeaf) {
    checkArgument(
        tree.original() != otherTree.original(), "both leaves of the match are in one tree");
    return tree.original() == first
        ? new Answer(this, true, List.of(tree, otherTree), leaf, otherLeaf)
        : new Answer(this, true, List.of(otherTree, tree), otherLeaf, leaf);
  }

  /** The trees share no colour, for certain. */
  public Answer noMatch() {
    return new Answer(this, true, List.of());
  }

  /** No match was found, which on isomorphic trees has probability at most {@link #error()}. */
  public Answer probablyNoMatch() {
    return new Answer(this, false, List.of());
  }
}
