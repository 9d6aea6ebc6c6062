package dev.symtree.lab.draw;

import java.util.List;

/**
 * One thing in the picture of a tree.
 *
 * @param node the explored node that it shows or hangs from
 * @param count how many explored nodes a fold holds, or how many children are unexplored
 */
record Glyph(Kind kind, int node, int depth, int count, List<Glyph> children) {
  /** What a glyph stands for. */
  enum Kind {
    INNER,
    LEAF,
    UNEXPLORED,
    PARTLY_EXPLORED,
    WHOLLY_EXPLORED
  }

  static final int NODE_WIDTH = 14;
  static final int LABELLED_WIDTH = 28;

  static int unexploredWidth(int count) {
    return count > 2 ? LABELLED_WIDTH : count * NODE_WIDTH;
  }

  /** The pixels that it needs with all that is below it. */
  int width() {
    return switch (kind) {
      case INNER -> children.stream().mapToInt(Glyph::width).sum();
      case LEAF -> NODE_WIDTH;
      case UNEXPLORED -> unexploredWidth(count);
      case PARTLY_EXPLORED, WHOLLY_EXPLORED -> LABELLED_WIDTH;
    };
  }
}
