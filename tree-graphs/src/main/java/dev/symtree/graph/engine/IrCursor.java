package dev.symtree.graph.engine;

import dev.symtree.core.Cursor;
import dev.symtree.graph.group.Perm;
import org.jspecify.annotations.Nullable;

/** A cursor in an {@link IrTree} that does the work of each step at once. */
public interface IrCursor extends Cursor {
  /** The vertices of the target cell in rising order, at this node or at an ancestor. */
  int[] childrenAt(int level);

  /** The vertex that leads from the ancestor at a level to the next node on the path. */
  int vertexBelow(int level);

  /** The vertices cell by cell. At a leaf, this is the leaf's numbering of the graph. */
  Numbering numbering();

  /** Whether a vertex is alone in its cell. */
  boolean isFixed(int vertex);

  /**
   * A checked automorphism that is likely to map another node to this one, or null. For two leaves
   * of one colour there always is one.
   *
   * @param from the numbering of the other node, or of a leaf below it
   * @param parting the level of the last node that both paths share
   */
  @Nullable Perm automorphismFrom(Numbering from, int parting);

  /** At a leaf with this numbering, a replay of the path to it, if the tree has such. */
  default @Nullable Replay newReplay(Numbering leaf) {
    return null;
  }

  /** At a leaf that group theory finished, its result. */
  default @Nullable SolvedLeaf solution() {
    return null;
  }
}
