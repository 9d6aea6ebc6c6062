package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

/** Reads one child through a cursor that stands at it, without entering it into the node table. */
final class Glance implements NodeReader {
  /** What the child is called while it is read. No stored node has this number. */
  static final int CHILD = -2;

  private final Cursor cursor;

  /** What was read in full, so that a child that is kept need not be read again. */
  int degree = NodeTable.UNKNOWN_DEGREE;

  long invariant;

  Glance(Cursor cursor) {
    this.cursor = cursor;
  }

  @Override
  public int degree(int node) {
    requireChild(node);
    if (degree == NodeTable.UNKNOWN_DEGREE) {
      degree = Navigator.checkedDegree(cursor);
      invariant = cursor.invariant();
    }
    return degree;
  }

  @Override
  public long color(int leaf) {
    checkArgument(degree(leaf) == 0, "the child is no leaf, so it has no colour");
    return cursor.color();
  }

  @Override
  public long invariant(int node) {
    degree(node);
    return invariant;
  }

  @Override
  public long partialInvariant(int node, int stage) {
    requireChild(node);
    checkArgument(stage >= 0, "stage %s is negative", stage);
    return stage >= Navigator.LAST_STAGE ? invariant(node) : cursor.partialInvariant(stage);
  }

  private static void requireChild(int node) {
    checkArgument(node == CHILD, "a filter may read only its child, not node %s", node);
  }
}
