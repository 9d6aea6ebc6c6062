package dev.symtree.core;

import java.util.Arrays;

/**
 * The cursors of one thread, and the way to bring one to a node. A search that keeps jumping
 * between a few long paths gets a cursor for each, instead of climbing down again every time.
 */
final class CursorPool {
  private static final int MAX_CURSORS = 4;

  /** A move that goes this far up and this far down is a jump. */
  private static final int JUMP = 16;

  /** A cursor with the nodes from the root down to it. */
  private static final class Position {
    final Cursor cursor;
    int[] path = new int[16];
    int depth;

    Position(Cursor cursor) {
      this.cursor = cursor;
    }

    boolean passes(int node, int level) {
      return level <= depth && path[level] == node;
    }
  }

  private final Tree tree;
  private final NodeTable nodes;

  /** The most recently used first. */
  private final Position[] positions = new Position[MAX_CURSORS];

  private int count = 1;

  CursorPool(Tree tree, NodeTable nodes) {
    this.tree = tree;
    this.nodes = nodes;
    positions[0] = new Position(tree.newCursor());
  }

  /** A cursor that stands at the node until the next call. */
  Cursor moveTo(int node) {
    Position current = positions[0];
    if (current.path[current.depth] == node) {
      return current.cursor;
    }
    int depth = nodes.depth(node);
    if (current.depth >= JUMP || count > 1) {
      current = promote(choose(node, depth));
    }
    move(current, node, depth);
    return current.cursor;
  }

  /** The cursor that shares the longest path with a node, unless that one would have to jump. */
  private int choose(int node, int depth) {
    for (int at = node, level = depth; ; at = nodes.parent(at), level--) {
      for (int i = 0; i < count; i++) {
        if (positions[i].passes(at, level)) {
          return positions[i].depth - level < JUMP || depth - level < JUMP ? i : leastMissed();
        }
      }
    }
  }

  private int leastMissed() {
    if (count < MAX_CURSORS) {
      positions[count++] = new Position(tree.newCursor());
    }
    return count - 1;
  }

  private Position promote(int index) {
    Position chosen = positions[index];
    for (int i = index; i > 0; i--) {
      positions[i] = positions[i - 1];
    }
    positions[0] = chosen;
    return chosen;
  }

  /** Climbs to the deepest common ancestor and descends from there. */
  private void move(Position position, int node, int depth) {
    if (depth >= position.path.length) {
      position.path = Arrays.copyOf(position.path, 2 * depth);
    }
    int shared = depth;
    for (int at = node; !position.passes(at, shared); at = nodes.parent(at)) {
      position.path[shared--] = at;
    }
    for (; position.depth > shared; position.depth--) {
      position.cursor.ascend();
    }
    for (; position.depth < depth; position.depth++) {
      position.cursor.descend(nodes.childIndex(position.path[position.depth + 1]));
    }
  }
}
