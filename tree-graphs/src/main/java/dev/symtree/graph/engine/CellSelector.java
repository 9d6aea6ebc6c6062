package dev.symtree.graph.engine;

/** Rates the cells of an equitable partition as targets, without regard to vertex numbers. */
final class CellSelector {
  /** Keeps a choice cheap in large graphs, whose trees may also be deep. */
  static final int MAX_CANDIDATES = 2048;

  /**
   * Smaller cells count for less. In Miyazaki's graphs a choice between two vertices can look
   * harmless for many levels, each of which doubles a breadth-first search.
   */
  private static final int FULL_WEIGHT_SIZE = 4;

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

  /** The default rule: the first cell that is joined to most others, a small one if in doubt. */
  int select(int firstCell) {
    int count = collect(firstCell);
    int best = candidates[0];
    long bestScore = -1;
    for (int i = 0; i < count && count > 1; i++) {
      int cell = candidates[i];
      int size = partition.cellSize[cell];
      long score = Ints.pair(joins(cell) * Math.min(size, FULL_WEIGHT_SIZE), graph.size - size);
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
    countNeighbors(vertex);
    int joins = 0;
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int other = partition.cellOf[graph.targets[slot]];
      int neighbors = neighborsInCell[other];
      int others = partition.cellSize[other] - (other == cell ? 1 : 0);
      joins += neighbors > 0 && neighbors < others ? 1 : 0;
      neighborsInCell[other] = 0;
    }
    return joins;
  }

  /** The first smaller cell in which each vertex of this one has exactly one neighbour, if any. */
  int baseOfFibres(int cell) {
    int vertex = partition.vertexAt[cell];
    countNeighbors(vertex);
    int base = Plan.NO_CELL;
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int other = partition.cellOf[graph.targets[slot]];
      int size = partition.cellSize[other];
      boolean fits = neighborsInCell[other] == 1 && size > 1 && size < partition.cellSize[cell];
      if (fits && (base == Plan.NO_CELL || other < base)) {
        base = other;
      }
      neighborsInCell[other] = 0;
    }
    return base;
  }

  private void countNeighbors(int vertex) {
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      neighborsInCell[partition.cellOf[graph.targets[slot]]]++;
    }
  }
}
