package dev.symtree.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/** One cursor that answers for any explored node, and moves only if the table cannot answer. */
final class Navigator implements NodeReader {
  /** Ends the stages of a tree that would never reach its full invariant. */
  private static final int LAST_STAGE = 100;

  private final NodeTable nodes;
  private final Cursor cursor;

  /** The nodes from the root down to the cursor. */
  private int[] path = new int[16];

  private int depth;

  Navigator(Tree tree, NodeTable nodes) {
    this.nodes = nodes;
    this.cursor = tree.newCursor();
  }

  @Override
  public int degree(int node) {
    int degree = nodes.degree(nodes.explored(node));
    if (degree == NodeTable.UNKNOWN_DEGREE) {
      degree = checkedDegree(moveTo(node));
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

  /** Climbs to the deepest common ancestor and descends from there. */
  Cursor moveTo(int node) {
    if (path[depth] == node) {
      return cursor;
    }
    int target = nodes.depth(node);
    if (target >= path.length) {
      path = Arrays.copyOf(path, 2 * target);
    }
    int shared = target;
    for (int at = node; shared > depth || path[shared] != at; at = nodes.parent(at)) {
      path[shared--] = at;
    }
    for (; depth > shared; depth--) {
      cursor.ascend();
    }
    for (; depth < target; depth++) {
      cursor.descend(nodes.childIndex(path[depth + 1]));
    }
    return cursor;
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
