package dev.symtree.graph.engine;

import dev.symtree.graph.base.Structure;

/** A graph with its coarsest equitable colouring, as the reductions need it. */
public final class Equitable {
  /** Each vertex is coloured with its cell, which is named by its first position. */
  public final Structure graph;

  /** The vertices, cell by cell. */
  public final int[] vertexAt;

  /** Valid at the first position of each cell. */
  public final int[] cellSize;

  public final boolean discrete;
  public final int cellCount;
  public final int largestCell;

  public Equitable(Structure source, Runnable budgetCheck) {
    this(source, Refiner.refineColors(source, budgetCheck));
  }

  /** Refines in borrowed memory, which {@linkplain RefinerMemory#canServe can serve} the graph. */
  public Equitable(Structure source, RefinerMemory memory, Runnable budgetCheck) {
    this(source, Refiner.refineColors(source, memory, budgetCheck));
  }

  private Equitable(Structure source, Partition partition) {
    graph = new Structure(source.offsets, source.targets, source.types, partition.cellOf, true);
    vertexAt = partition.vertexAt;
    cellSize = partition.cellSize;
    discrete = partition.isDiscrete();
    cellCount = partition.cellCount;
    int largest = 0;
    for (int cell = 0; cell < source.size; cell += cellSize[cell]) {
      largest = Math.max(largest, cellSize[cell]);
    }
    largestCell = largest;
  }
}
