package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cursor that the oracle moves. It only notes the way, and a real one follows when a question
 * needs it. Many questions, such as those about the {@link BasePath}, never do.
 */
final class LazyCursor implements Cursor {
  private final IrTree tree;
  private @Nullable IrCursor real;

  /** The child taken at each level. */
  int[] path = new int[8];

  int depth;
  private int realDepth;

  /** So many entries of the path, also beyond the depth, are those of the real cursor. */
  private int agreed;

  LazyCursor(IrTree tree) {
    this.tree = tree;
  }

  @Override
  public void descend(int child) {
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
    }
    if (depth < agreed && path[depth] != child) {
      agreed = depth;
    }
    path[depth++] = child;
  }

  @Override
  public void ascend() {
    depth--;
  }

  @Override
  public int degree() {
    return real().degree();
  }

  @Override
  public long color() {
    return real().color();
  }

  @Override
  public long invariant() {
    return real().invariant();
  }

  @Override
  public long partialInvariant(int stage) {
    return real().partialInvariant(stage);
  }

  @Override
  public boolean hasSameColorAs(Cursor other) {
    return other instanceof LazyCursor that && real().hasSameColorAs(that.real());
  }

  /** How many levels this cursor's path shares with another, which has at least so many. */
  int sharedLevels(int[] other, int otherLength) {
    int length = Math.min(depth, otherLength);
    int mismatch = Arrays.mismatch(path, 0, length, other, 0, length);
    return mismatch < 0 ? length : mismatch;
  }

  /** The vertex that leads from a level of the path to the next. */
  int vertexBelow(int level) {
    return real().childrenAt(level)[path[level]];
  }

  /** The real cursor, at this node. */
  IrCursor real() {
    if (real == null) {
      real = tree.newIrCursor();
    }
    if (realDepth != depth || agreed != depth) {
      follow(real);
    }
    return real;
  }

  private void follow(IrCursor cursor) {
    for (int shared = Math.min(agreed, depth); realDepth > shared; realDepth--) {
      cursor.ascend();
    }
    for (agreed = realDepth; realDepth < depth; agreed = ++realDepth) {
      cursor.descend(path[realDepth]);
    }
  }
}
