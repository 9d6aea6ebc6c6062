package dev.symtree.graph.engine;

import java.util.Arrays;

/**
 * Follows a plan where it fits, and elsewhere takes the best-joined cell, a wide one in two steps.
 */
final class DefaultTarget implements TargetRule {
  private final Partition partition;
  private final Plan plan;
  private final JoinedCells cells;

  /** For each depth, the positions of the wide cell that the target stands in for; else 0 and 0. */
  private int[] wideStart = new int[8];

  private int[] wideEnd = new int[8];

  DefaultTarget(RefinedGraph source, Partition partition, Plan plan) {
    this.partition = partition;
    this.plan = plan;
    cells = new JoinedCells(source.graph, partition, source.rules.targets());
  }

  @Override
  public int select(int depth, int lastVertex) {
    if (depth == wideEnd.length) {
      wideStart = Arrays.copyOf(wideStart, 2 * depth);
      wideEnd = Arrays.copyOf(wideEnd, 2 * depth);
    }
    wideEnd[depth] = 0;
    int cell = plan.cellAt(depth, partition);
    if (cell == Plan.NO_CELL && depth > 0 && wideEnd[depth - 1] > 0) {
      cell = cells.fibre(lastVertex, wideStart[depth - 1], wideEnd[depth - 1]);
    }
    if (cell != Plan.NO_CELL) {
      return cell;
    }
    cell = cells.select(depth);
    int base = cells.baseOfFibres(cell);
    if (base == Plan.NO_CELL) {
      return cell;
    }
    wideStart[depth] = cell;
    wideEnd[depth] = cell + partition.cellSize[cell];
    return base;
  }
}
