package dev.symtree.graph.engine;

/**
 * The target cell at each depth, as found along one path. Following a plan costs nothing, however
 * much thought went into it. It names cells by position and size, so the tree that it defines is
 * isomorphism-invariant whichever graph it was made on. Where it does not fit, the default rule
 * decides.
 */
final class Plan {
  /** The plan that always leaves the choice to the default rule. */
  static final Plan NONE = new Plan(new int[0], new int[0], new int[0]);

  static final int NO_CELL = -1;
  private static final int NARROW = 12;
  private static final int WIDE = 32;
  private static final double WIDE_SURCHARGE = 0.25;

  private final int[] cells;
  private final int[] sizes;

  /** The path on which the plan was made; it means nothing in any other graph. */
  final int[] vertices;

  /**
   * The binary logarithm of the number of leaves if all paths were like this one, with a surcharge
   * on wide levels below the root, which a square-root search cannot share between its sides.
   */
  final double price;

  Plan(int[] cells, int[] sizes, int[] vertices) {
    this.cells = cells;
    this.sizes = sizes;
    this.vertices = vertices;
    double sum = 0;
    for (int depth = 0; depth < sizes.length; depth++) {
      sum += StrictMath.log(sizes[depth]);
      if (depth > 0 && sizes[depth] > WIDE) {
        sum += WIDE_SURCHARGE * StrictMath.log((double) sizes[depth] / WIDE);
      }
    }
    price = sum / StrictMath.log(2);
  }

  int narrowLevels() {
    int count = 0;
    for (int size : sizes) {
      count += size <= NARROW ? 1 : 0;
    }
    return count;
  }

  int cellAt(int depth, Partition partition) {
    boolean fits =
        depth < cells.length
            && partition.isCell(cells[depth])
            && partition.cellSize[cells[depth]] == sizes[depth];
    return fits ? cells[depth] : NO_CELL;
  }
}
