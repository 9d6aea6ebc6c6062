package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

/** Answers one thread for any explored node, and moves a cursor only if the table cannot answer. */
final class Navigator implements NodeReader {
  /** Ends the stages of a tree that would never reach its full invariant. */
  static final int LAST_STAGE = 100;

  private final NodeTable nodes;
  private final CursorPool cursors;

  Navigator(Tree tree, NodeTable nodes) {
    this.nodes = nodes;
    this.cursors = new CursorPool(tree, nodes);
  }

  @Override
  public int degree(int node) {
    int degree = nodes.degree(nodes.explored(node));
    if (degree == NodeTable.UNKNOWN_DEGREE) {
      Cursor cursor = moveTo(node);
      degree = checkedDegree(cursor);
      nodes.setFacts(node, degree, cursor.invariant());
    }
    return degree;
  }

  @Override
  public long color(int leaf) {
    checkArgument(degree(leaf) == 0, "node %s is no leaf, so it has no colour", leaf);
    long color = nodes.color(leaf);
    if (color == NodeTable.UNKNOWN_COLOR) {
      color = moveTo(leaf).color();
      nodes.setColor(leaf, color);
    }
    return color;
  }

  @Override
  public long invariant(int node) {
    degree(node);
    return nodes.invariant(node);
  }

  @Override
  public long partialInvariant(int node, int stage) {
    checkArgument(stage >= 0, "stage %s is negative", stage);
    return stage >= LAST_STAGE
        ? invariant(node)
        : moveTo(nodes.explored(node)).partialInvariant(stage);
  }

  Cursor moveTo(int node) {
    return cursors.moveTo(node);
  }

  static int checkedDegree(Cursor cursor) {
    int degree = cursor.degree();
    if (degree < 0 || degree == 1) {
      throw new PluginException(
          "the tree of " + cursor.getClass().getName() + " has a node of degree " + degree);
    }
    return degree;
  }
}
