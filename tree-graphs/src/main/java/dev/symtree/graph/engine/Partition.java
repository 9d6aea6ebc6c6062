package dev.symtree.graph.engine;

import dev.symtree.graph.base.Ints;

/**
 * An ordered partition of the vertices. A cell is a range of positions and is named by its first
 * position, so its name does not depend on vertex numbers. The order inside a cell is arbitrary,
 * and {@link #undoTo} does not restore it.
 */
public final class Partition {
  private static final int[] NO_TRAIL = {};

  /** Only the engine writes to these arrays. */
  public final int[] vertexAt;

  public final int[] positionOf;
  public final int[] cellOf;

  /** Valid at the first position of each cell. */
  public final int[] cellSize;

  /**
   * The trail: the cells in the order of their creation, and the cell that each was cut from. A
   * partition that is never undone goes without.
   */
  int[] createdCell = NO_TRAIL;

  int[] cutFrom = NO_TRAIL;

  /** For each entry of the trail that a splitter has made, that splitter. */
  int[] splitterOf = NO_TRAIL;

  /**
   * For each entry of the trail, an entry no later than it such that all between were singletons
   * when it was the last one. It keeps {@link #youngestOpenCell} from searching them again.
   */
  private int[] skipTo = NO_TRAIL;

  /** The number of cells, which is also the length of the trail. */
  int cellCount;

  /** One cell for each colour, in the order of the colours. */
  Partition(int[] colors) {
    int size = colors.length;
    vertexAt = Ints.sortedIndices(colors);
    positionOf = Ints.inverse(vertexAt);
    cellOf = new int[size];
    cellSize = new int[size];
    int cell = 0;
    for (int position = 0; position < size; position++) {
      if (position == 0 || colors[vertexAt[position]] != colors[vertexAt[cell]]) {
        cell = position;
        cellCount++;
      }
      cellOf[vertexAt[position]] = cell;
      cellSize[cell] = position - cell + 1;
    }
  }

  /** A copy that cannot be undone further. */
  Partition(Partition other) {
    vertexAt = other.vertexAt.clone();
    positionOf = other.positionOf.clone();
    cellOf = other.cellOf.clone();
    cellSize = other.cellSize.clone();
    cellCount = other.cellCount;
    startTrail();
  }

  /** Makes the present cells the first ones, of which those in front count as the youngest. */
  void startTrail() {
    createdCell = new int[vertexAt.length];
    cutFrom = new int[vertexAt.length];
    splitterOf = new int[vertexAt.length];
    skipTo = new int[vertexAt.length];
    for (int cell = 0, entry = cellCount - 1; entry >= 0; cell += cellSize[cell], entry--) {
      createdCell[entry] = cell;
      skipTo[entry] = entry;
    }
  }

  public int cellCount() {
    return cellCount;
  }

  boolean isDiscrete() {
    return cellCount == vertexAt.length;
  }

  boolean isCell(int position) {
    return position < vertexAt.length && cellOf[vertexAt[position]] == position;
  }

  /** The most recently created cell that is no singleton. There must be one. */
  int youngestOpenCell() {
    int entry = skipTo[cellCount - 1];
    while (cellSize[createdCell[entry]] == 1) {
      entry = skipTo[entry - 1];
    }
    skipTo[cellCount - 1] = entry;
    return createdCell[entry];
  }

  /** Swaps a vertex into another position of its cell. */
  void move(int vertex, int position) {
    int displaced = vertexAt[position];
    int vacated = positionOf[vertex];
    vertexAt[vacated] = displaced;
    positionOf[displaced] = vacated;
    vertexAt[position] = vertex;
    positionOf[vertex] = position;
  }

  /** Makes the positions from {@code start} to the end of a cell a cell of their own. */
  void cut(int cell, int start) {
    int end = cell + cellSize[cell];
    for (int position = start; position < end; position++) {
      cellOf[vertexAt[position]] = start;
    }
    noteCut(cell, start, end);
  }

  /** Moves a vertex to the end of its cell, cuts it off, and returns that position. */
  int cutOff(int cell, int vertex) {
    int last = cell + cellSize[cell] - 1;
    move(vertex, last);
    cellOf[vertex] = last;
    noteCut(cell, last, last + 1);
    return last;
  }

  private void noteCut(int cell, int start, int end) {
    cellSize[start] = end - start;
    cellSize[cell] = start - cell;
    if (cellCount < createdCell.length) {
      createdCell[cellCount] = start;
      skipTo[cellCount] = cellCount;
      cutFrom[cellCount] = cell;
    }
    cellCount++;
  }

  /** Notes which splitter has made the cuts from some entry of the trail on. */
  void noteSplitter(int firstCut, int splitter) {
    for (int cut = firstCut; cut < Math.min(cellCount, splitterOf.length); cut++) {
      splitterOf[cut] = splitter;
    }
  }

  /** Reverts the latest cuts until so many cells are left. */
  void undoTo(int count) {
    while (cellCount > count) {
      int start = createdCell[--cellCount];
      int cell = cutFrom[cellCount];
      int size = cellSize[start];
      for (int position = start; position < start + size; position++) {
        cellOf[vertexAt[position]] = cell;
      }
      cellSize[cell] += size;
    }
  }
}
