package dev.symtree.graph.engine;

/**
 * The target cell at each depth, as found along one path. Following a plan costs nothing, however
 * much thought went into it. It names cells by position and size, so the tree that it defines is
 * isomorphism-invariant whichever graph it was made on. Where it does not fit, the default rule
 * decides.
 */
final class Plan {
  /** The plan that always leaves the choice to the default rule. */
  static final Plan NONE = new Plan(new int[0], new int[0]);

  static final int NO_CELL = -1;

  private final int[] cells;
  private final int[] sizes;

  Plan(int[] cells, int[] sizes) {
    this.cells = cells;
    this.sizes = sizes;
  }

  int length() {
    return cells.length;
  }

  int cellAt(int depth, Partition partition) {
    boolean fits =
        depth < cells.length
            && partition.isCell(cells[depth])
            && partition.cellSize[cells[depth]] == sizes[depth];
    return fits ? cells[depth] : NO_CELL;
  }

  /** The binary logarithm of the number of leaves, if all paths were like this one. */
  double bits() {
    double sum = 0;
    for (int size : sizes) {
      sum += StrictMath.log(size);
    }
    return sum / StrictMath.log(2);
  }
}
