package dev.symtree.graph.engine;

/** Rates the cells of an equitable partition as targets, without regard to vertex numbers. */
final class CellSelector {
  /** Keeps a choice cheap in large graphs, whose trees may also be deep. */
  static final int MAX_CANDIDATES = 2048;

  /** The first cells with more than one vertex, as of the last {@link #collect}. */
  final int[] candidates;

  private final Structure graph;
  private final Partition partition;
  private final int[] neighborsInCell;

  CellSelector(Structure graph, Partition partition) {
    this.graph = graph;
    this.partition = partition;
    candidates = new int[Math.min(MAX_CANDIDATES, graph.size)];
    neighborsInCell = new int[graph.size];
  }

  /** Lists the candidates from a cell on, and returns how many there are. */
  int collect(int firstCell) {
    int count = 0;
    int[] cellSize = partition.cellSize;
    for (int cell = firstCell; cell < graph.size && count < candidates.length; ) {
      if (cellSize[cell] > 1) {
        candidates[count++] = cell;
      }
      cell += cellSize[cell];
    }
    return count;
  }

  /** The default rule: the first cell that is joined to most others, a large one if in doubt. */
  int select(int firstCell) {
    int count = collect(firstCell);
    int best = candidates[0];
    long bestScore = -1;
    for (int i = 0; i < count && count > 1; i++) {
      int cell = candidates[i];
      long score = Ints.pair(joins(cell), partition.cellSize[cell]);
      if (score > bestScore) {
        best = cell;
        bestScore = score;
      }
    }
    return best;
  }

  /** The number of cells that individualizing a vertex of this cell splits at once. */
  int joins(int cell) {
    int vertex = partition.vertexAt[cell];
    int[] cellOf = partition.cellOf;
    int[] targets = graph.targets;
    int from = graph.offsets[vertex];
    int to = graph.offsets[vertex + 1];
    for (int slot = from; slot < to; slot++) {
      neighborsInCell[cellOf[targets[slot]]]++;
    }
    int joins = 0;
    for (int slot = from; slot < to; slot++) {
      int other = cellOf[targets[slot]];
      int neighbors = neighborsInCell[other];
      if (neighbors > 0 && neighbors < partition.cellSize[other] - (other == cell ? 1 : 0)) {
        joins++;
      }
      neighborsInCell[other] = 0;
    }
    return joins;
  }
}
