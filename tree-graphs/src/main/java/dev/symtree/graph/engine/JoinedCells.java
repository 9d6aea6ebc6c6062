package dev.symtree.graph.engine;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;

/**
 * Rates the cells of an equitable partition as targets, without regard to vertex numbers. Two cells
 * are <em>joined</em> if some but not all pairs between them are adjacent.
 *
 * <p>Only cells that are connected by joins to the latest change are candidates. So a part of the
 * graph that has become independent is finished first, its differences show at once, and its
 * automorphisms can be guessed without going down to a leaf.
 */
final class JoinedCells {

  /** The cells that {@link #collect} found, nearest first. */
  final int[] candidates;

  /** For each of those, the number of cells that it is joined to, itself included. */
  final int[] joins;

  private final Structure graph;
  private final Partition partition;
  private final TreeRules.Targets rules;
  private final int[] neighborsInCell;
  private final int[] newCells;
  private final boolean[] isCandidate;
  private final Sorter sorter;
  private int count;

  JoinedCells(Structure graph, Partition partition, TreeRules.Targets rules) {
    this.rules = rules;
    this.graph = graph;
    this.partition = partition;
    candidates = new int[Math.min(rules.candidates(), graph.size)];
    joins = new int[candidates.length];
    neighborsInCell = new int[graph.size];
    newCells = new int[graph.size];
    isCandidate = new boolean[graph.size];
    sorter = new Sorter(graph.size);
  }

  /** Lists the candidates of a node at some depth, breadth first, and returns their number. */
  int collect(int depth) {
    int limit =
        Math.min(
            depth < rules.deep() ? rules.candidates() : rules.candidatesWhenDeep(),
            candidates.length);
    candidates[0] = partition.youngestOpenCell();
    isCandidate[candidates[0]] = true;
    count = 1;
    for (int i = 0; i < count; i++) {
      joins[i] = followJoins(candidates[i], limit);
    }
    for (int i = 0; i < count; i++) {
      isCandidate[candidates[i]] = false;
    }
    return count;
  }

  /**
   * The default rule: the cell that is joined to most others; if in doubt by size, then the first.
   */
  int select(int depth) {
    int best = 0;
    long bestScore = -1;
    for (int i = 0, found = collect(depth); i < found; i++) {
      int size = partition.cellSize[candidates[i]];
      long score =
          Ints.pair(
              joins[i] * Math.min(size, rules.fullWeightSize()),
              rules.prefersLarger() ? size : graph.size - size);
      if (score > bestScore || (score == bestScore && candidates[i] < best)) {
        best = candidates[i];
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * For a wide cell, the first smaller cell in which each of its vertices has exactly one
   * neighbour, if there is one. Choosing in that cell and then in the {@link #fibre} makes two
   * narrow levels out of one wide level, with as many leaves.
   */
  int baseOfFibres(int cell) {
    if (partition.cellSize[cell] <= rules.widestCell()) {
      return Plan.NO_CELL;
    }
    int base = Plan.NO_CELL;
    for (int i = 0, met = countNeighbors(partition.vertexAt[cell]); i < met; i++) {
      int other = newCells[i];
      int size = partition.cellSize[other];
      boolean fits = neighborsInCell[other] == 1 && size > 1 && size < partition.cellSize[cell];
      if (fits && (base == Plan.NO_CELL || other < base)) {
        base = other;
      }
      neighborsInCell[other] = 0;
    }
    return base;
  }

  /** The first open cell, between two positions, that holds a neighbour of a vertex, if any. */
  int fibre(int vertex, int from, int to) {
    int fibre = to;
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int cell = partition.cellOf[graph.targets[slot]];
      if (cell >= from && cell < fibre && partition.cellSize[cell] > 1) {
        fibre = cell;
      }
    }
    return fibre == to ? Plan.NO_CELL : fibre;
  }

  /** Makes candidates of the cells that one is joined to, and returns how many those are. */
  private int followJoins(int cell, int limit) {
    int joined = 0;
    int found = 0;
    for (int i = 0, met = countNeighbors(partition.vertexAt[cell]); i < met; i++) {
      int other = newCells[i];
      int neighbors = neighborsInCell[other];
      neighborsInCell[other] = 0;
      if (neighbors < partition.cellSize[other] - (other == cell ? 1 : 0)) {
        joined++;
        if (!isCandidate[other]) {
          newCells[found++] = other;
        }
      }
    }
    // The order of a row depends on vertex numbers.
    sorter.sort(newCells, found);
    for (int i = 0; i < found && count < limit; i++) {
      isCandidate[newCells[i]] = true;
      candidates[count++] = newCells[i];
    }
    return joined;
  }

  /** Also lists the cells that it meets in {@link #newCells}, and returns their number. */
  private int countNeighbors(int vertex) {
    int[] cellOf = partition.cellOf;
    int[] targets = graph.targets;
    int met = 0;
    for (int slot = graph.offsets[vertex], end = graph.offsets[vertex + 1]; slot < end; slot++) {
      int cell = cellOf[targets[slot]];
      newCells[met] = cell;
      met += (neighborsInCell[cell]++ - 1) >>> 31;
    }
    return met;
  }
}
