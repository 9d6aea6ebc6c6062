package dev.symtree.graph.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The path along which a group is kept, copied from a cursor at its leaf. The leaf's numbering
 * lists every cell of every node above it, so no cursor has to come back here.
 */
final class BasePath {
  /** The child taken at each level, and the vertex that it individualizes. */
  final int[] indices;

  final int[] vertices;
  final int[][] children;
  final Numbering numbering;
  final @Nullable SolvedLeaf solution;

  BasePath(LazyCursor leaf) {
    IrCursor real = leaf.real();
    indices = Arrays.copyOf(leaf.path, leaf.depth);
    vertices = new int[leaf.depth];
    children = new int[leaf.depth][];
    for (int level = 0; level < vertices.length; level++) {
      children[level] = real.childrenAt(level).clone();
      vertices[level] = children[level][indices[level]];
    }
    numbering = new Numbering(real.numbering().vertexAt.clone());
    solution = real.solution();
  }

  /** How many levels a cursor's path follows this one. */
  int sharedLevels(LazyCursor cursor) {
    return cursor.sharedLevels(indices, indices.length);
  }

  boolean passes(LazyCursor cursor) {
    return sharedLevels(cursor) == cursor.depth;
  }
}
