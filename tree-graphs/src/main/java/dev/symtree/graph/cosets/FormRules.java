package dev.symtree.graph.cosets;

/**
 * What decides the values of the method. Version 2 of the canonical form rests on these rules and
 * numbers, so they never change. Nothing else here, such as the choice of pivots, affects a form.
 *
 * <p>A cell is open if it has two vertices or more, small if it has at most {@link #MAX_SMALL}, and
 * otherwise large. Open cells are neighbours if their join is not trivial. Cells are always gone
 * through in the order of their positions, unless a rule says otherwise.
 *
 * <ol>
 *   <li><b>Parents.</b> In round 1, each large cell is offered its small neighbours. In each later
 *       round it is offered those determined in the round before. It takes one as a parent if that
 *       tells more of its vertices apart, and is determined once all differ. The roots of a small
 *       cell are itself, and those of a large cell are those of its parents.
 *   <li><b>Scope.</b> The method applies if each large cell has at most {@link #MAX_LARGE} vertices
 *       and is determined, and each of its joins {@linkplain #isAffordable is affordable}.
 *   <li><b>Numbers.</b> The small cells are {@linkplain #number numbered} against the order of a
 *       breadth-first search through all open cells.
 *   <li><b>Owners.</b> Small cells are ordered by number. Large cells come after them, by round and
 *       then position. A join belongs to the later of its cells.
 *   <li><b>Order of joins.</b> Joins go by the greatest number among the roots of their two cells,
 *       then by owner. One owner's joins to its parents come first, in the order they were taken.
 *   <li><b>Pictures.</b> A labelling orders each small cell. It shows a join as a list of rows, one
 *       for each vertex of the owner, in label order. A row lists the arcs to the other cell as
 *       pairs of label and type, sorted. Lists compare lexicographically. A large cell is ordered
 *       by its rows towards its first parent, then its second, and so on.
 *   <li><b>The form</b> is given by the labellings whose sequence of pictures is least.
 * </ol>
 */
final class FormRules {
  static final int MAX_SMALL = 4;
  static final int MAX_LARGE = 1024;

  /** The roots of a join have at most 2 to this power labellings, and so are at most so many. */
  static final int MAX_ROOTS = 14;

  private static final long MAX_ARCS_IN_ORBIT = 1 << 22;

  private FormRules() {}

  /** Whether the orbit of a join is sure to be short, and to fit into memory. */
  static boolean isAffordable(int[] roots, int[] cellSize, int arcs) {
    long labellings = 1;
    for (int i = 0; i < roots.length && labellings <= 1 << MAX_ROOTS; i++) {
      labellings *= Sym.on(cellSize[roots[i]]).order;
    }
    return labellings <= 1 << MAX_ROOTS && labellings * arcs <= MAX_ARCS_IN_ORBIT;
  }

  /**
   * The small cells in the order of their numbers. Each search starts at the first open cell not
   * yet reached. Working inwards from its far end, every cell but the last still has a neighbour
   * whose freedom is unused, so generators grow along shortest paths.
   *
   * @param neighbors filled with the neighbours of each open cell
   */
  static int[] number(Cells cells, int[][] neighbors) {
    int[] queue = new int[neighbors.length / 2];
    int end = 0;
    int small = 0;
    for (int start = 0, next = 0; start < neighbors.length; start += cells.cellSize[start]) {
      if (cells.cellSize[start] > 1 && neighbors[start] == null) {
        neighbors[start] = cells.neighbors(start);
        queue[end++] = start;
      }
      for (; next < end; next++) {
        small += cells.isLarge(queue[next]) ? 0 : 1;
        end = enqueueNeighbors(queue[next], cells, neighbors, queue, end);
      }
    }
    int[] numbered = new int[small];
    for (int i = 0; i < end; i++) {
      if (!cells.isLarge(queue[i])) {
        numbered[--small] = queue[i];
      }
    }
    return numbered;
  }

  private static int enqueueNeighbors(
      int cell, Cells cells, int[][] neighbors, int[] queue, int oldEnd) {
    int end = oldEnd;
    for (int neighbor : neighbors[cell]) {
      if (neighbors[neighbor] == null) {
        neighbors[neighbor] = cells.neighbors(neighbor);
        queue[end++] = neighbor;
      }
    }
    return end;
  }
}
