package dev.symtree.graph.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The path along which a group is kept, copied from a cursor at its leaf. The leaf's numbering
 * lists every cell of every node above it, so no cursor has to come back here.
 */
final class BasePath {
  /** The cells of a longer path may add up to the square of the graph, and are not copied. */
  private static final int SHORT = 64;

  /** The child taken at each level, and the vertex that it individualizes. */
  final int[] indices;

  final int[] vertices;
  final Numbering numbering;
  final @Nullable SolvedLeaf solution;
  final @Nullable Replay replay;

  /** Of a short path: the children at each level. */
  private final int[][] children;

  /** Of a long path: where each level's target cell lies in the numbering. */
  final int[] cellStarts;

  final int[] cellSizes;

  BasePath(LazyCursor leaf) {
    IrCursor real = leaf.real();
    indices = Arrays.copyOf(leaf.path, leaf.depth);
    vertices = new int[leaf.depth];
    PartitionCursor deep = leaf.depth > SHORT ? (PartitionCursor) real : null;
    children = new int[deep == null ? leaf.depth : 0][];
    cellStarts = new int[deep == null ? 0 : leaf.depth];
    cellSizes = new int[cellStarts.length];
    for (int level = 0; level < vertices.length; level++) {
      vertices[level] = real.vertexBelow(level);
      if (deep == null) {
        children[level] = real.childrenAt(level).clone();
      } else {
        cellStarts[level] = deep.targetAt(level);
        cellSizes[level] = deep.degreeAt(level);
      }
    }
    numbering = new Numbering(real.numbering().vertexAt.clone());
    solution = real.solution();
    replay = real.newReplay(numbering);
  }

  /** No tree of the one-word engine is that deep. */
  boolean isLong() {
    return vertices.length > SHORT;
  }

  /** The vertices of a level's target cell in rising order. The array is only to be read. */
  int[] childrenAt(int level) {
    if (level == vertices.length) {
      return new int[0];
    } else if (!isLong()) {
      return children[level];
    }
    int start = cellStarts[level];
    int[] cell = Arrays.copyOfRange(numbering.vertexAt, start, start + cellSizes[level]);
    Arrays.sort(cell);
    return cell;
  }

  boolean passes(LazyCursor cursor) {
    return cursor.levelsOn(this) == cursor.depth;
  }
}
