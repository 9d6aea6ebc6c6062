package dev.symtree.graph.engine;

import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Colour refinement that can pause between splitters, and allocates nothing as it goes.
 *
 * <p>There are several ways to count neighbours, chosen by cost. For a given splitter they all make
 * the same cuts in the same order, so the choice has no effect on a canonical form.
 */
final class Refiner {
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  /** Work is counted in arcs followed. Canonical forms depend on the count. */
  private final long workOfACut;

  private final Structure graph;
  private final int[] offsets;
  private final int[] targets;
  private final @Nullable BitMatrix matrix;
  private final Runnable budgetCheck;
  private final Partition partition;
  private final CellSplitter splitter;
  private final SplitterQueue queue;
  private final int[] counts;

  private final int[] touchedVertices;

  /** The touched vertices whose cells are not singletons. */
  private final int[] openVertices;

  private final int[] touchedCells;
  private final Sorter sorter;

  /** For each cell, how many of its vertices the splitter touches. */
  private final int[] hits;

  private final long[] bits;
  private final @Nullable ArcsByType typedArcs;
  private long work;
  private long fruitlessWork;
  private long workSinceCheck;

  Refiner(
      Structure graph,
      @Nullable BitMatrix matrix,
      Partition partition,
      int workOfACut,
      RefinerMemory memory,
      Runnable budgetCheck) {
    this.workOfACut = workOfACut;
    this.graph = graph;
    this.offsets = graph.offsets;
    this.targets = graph.targets;
    this.matrix = matrix;
    this.partition = partition;
    this.budgetCheck = budgetCheck;
    splitter = new CellSplitter(partition, memory);
    queue = splitter.queue;
    counts = splitter.counts;
    touchedVertices = memory.touchedVertices;
    touchedCells = memory.touchedCells;
    openVertices = memory.openVertices;
    sorter = memory.sorter;
    hits = memory.hits;
    typedArcs = graph.types == null ? null : new ArcsByType(graph, graph.types);
    bits = memory.bits;
  }

  /** The coarsest equitable partition that refines a graph's colours. */
  static Partition refineColors(Structure graph, Runnable budgetCheck) {
    return graph.equitable
        ? new Partition(graph.colors)
        : refineColors(graph, new RefinerMemory(graph.size), budgetCheck);
  }

  /** The same in borrowed memory, which {@linkplain RefinerMemory#canServe can serve} the graph. */
  static Partition refineColors(Structure graph, RefinerMemory memory, Runnable budgetCheck) {
    Partition partition = new Partition(graph.colors);
    memory.isInUse = true;
    new Refiner(graph, /* matrix= */ null, partition, /* workOfACut= */ 0, memory, budgetCheck)
        .refineByAllCells();
    memory.release();
    return partition;
  }

  /** Makes any partition equitable. */
  void refineByAllCells() {
    for (int cell = 0; cell < graph.size; cell += partition.cellSize[cell]) {
      queue.add(cell, partition.cellSize[cell]);
    }
    ReadAhead readAhead =
        graph.size < ReadAhead.MIN_VERTICES ? null : new ReadAhead(graph, partition, queue);
    while (!queue.isEmpty() && !partition.isDiscrete()) {
      if (readAhead != null) {
        readAhead.step();
      }
      int cell = queue.remove();
      // Sorting arcs by type costs more than seeing that they have nothing left to split.
      if (typedArcs == null || hasOpenNeighbor(cell)) {
        splitBy(cell);
      }
    }
    queue.clear();
  }

  private boolean hasOpenNeighbor(int cell) {
    for (int position = cell; position < cell + partition.cellSize[cell]; position++) {
      int vertex = partition.vertexAt[position];
      for (int slot = offsets[vertex]; slot < offsets[vertex + 1]; slot++) {
        if (partition.cellSize[partition.cellOf[targets[slot]]] > 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** Gives a vertex of an equitable partition a cell of its own, and starts a new refinement. */
  void individualize(int vertex, long traceSoFar) {
    splitter.trace = traceSoFar;
    splitter.splitOff(vertex);
    work = 0;
    fruitlessWork = 0;
  }

  /**
   * Refines until so many arcs have been followed since the last individualization.
   *
   * @return whether the partition is equitable
   */
  boolean refine(long workLimit) {
    while (!queue.isEmpty() && !partition.isDiscrete()) {
      if (work >= workLimit) {
        return false;
      }
      splitBy(queue.remove());
    }
    queue.clear();
    return true;
  }

  /** Forgets a paused refinement. */
  void abandon() {
    queue.clear();
  }

  long trace() {
    return splitter.trace;
  }

  long work() {
    return work;
  }

  /** The part of the {@link #work} that has made cuts. */
  long fruitfulWork() {
    return work - fruitlessWork;
  }

  /** Splits all cells by one, whether or not it is its turn, and returns whether any was cut. */
  boolean splitBy(int cell) {
    int size = partition.cellSize[cell];
    int cellsBefore = partition.cellCount;
    // Exact below the root, where the vertices of a cell have one degree.
    long arcs = (long) size * graph.degree(partition.vertexAt[cell]);
    if (typedArcs != null) {
      splitByTypes(cell, size, typedArcs);
    } else if (size == 1) {
      splitBySingleton(partition.vertexAt[cell]);
    } else if (size == graph.size) {
      splitByDegrees();
    } else if (matrix != null
        && arcs > openVerticesAtMost() * (matrix.words + 1L) + graph.size / 2) {
      splitByBits(cell, size, matrix);
    } else if (arcs > graph.size) {
      splitByDense(cell, size);
    } else {
      splitBySparse(cell, size);
    }
    int cuts = partition.cellCount - cellsBefore;
    long spent = Math.min(arcs, 2L * graph.size) + 1 + workOfACut * cuts;
    work += spent;
    fruitlessWork += cuts == 0 ? spent : 0;
    partition.noteSplitter(cellsBefore, cell);
    workSinceCheck += arcs + size;
    if (workSinceCheck > WORK_BETWEEN_CHECKS) {
      workSinceCheck = 0;
      budgetCheck.run();
    }
    return cuts > 0;
  }

  private int openVerticesAtMost() {
    return (int) Math.min(graph.size, 2L * (graph.size - partition.cellCount));
  }

  /** Every count is 0 or 1, so no counting or sorting is needed. */
  private void splitBySingleton(int vertex) {
    int[] cellOf = partition.cellOf;
    int[] cellSize = partition.cellSize;
    int open = 0;
    long neighborhood = 0;
    for (int slot = offsets[vertex], end = offsets[vertex + 1]; slot < end; slot++) {
      int neighbor = targets[slot];
      int cell = cellOf[neighbor];
      // Arcs between singletons split nothing, but are often the first sign of a difference.
      neighborhood += (cell + 1L) * (cell + 0x9E3779B1L) * (cell ^ 0x5BD1E995);
      openVertices[open] = neighbor;
      open += isAbove(cellSize[cell], 1);
    }
    splitter.record(neighborhood);
    if (open == 1) {
      splitter.splitOff(openVertices[0]);
    } else if (open == 2 && cellOf[openVertices[0]] != cellOf[openVertices[1]]) {
      int first = isAbove(cellOf[openVertices[0]], cellOf[openVertices[1]]);
      splitter.splitOff(openVertices[first]);
      splitter.splitOff(openVertices[1 - first]);
    } else if (open > 0) {
      splitOffOpenVertices(open);
    }
  }

  private void splitOffOpenVertices(int open) {
    int[] cellSize = partition.cellSize;
    for (int i = 0, cells = gatherAtBack(open); i < cells; i++) {
      int cell = touchedCells[i];
      if (hits[cell] < cellSize[cell]) {
        splitter.splitInTwo(cell, cell + cellSize[cell] - hits[cell]);
      }
      hits[cell] = 0;
    }
  }

  /** Moves the open vertices to the back of their cells, and lists those cells in order. */
  private int gatherAtBack(int open) {
    int[] cellOf = partition.cellOf;
    int[] cellSize = partition.cellSize;
    int cells = 0;
    for (int i = 0; i < open; i++) {
      int vertex = openVertices[i];
      int cell = cellOf[vertex];
      int earlier = hits[cell]++;
      touchedCells[cells] = cell;
      cells += isAbove(1, earlier);
      partition.move(vertex, cell + cellSize[cell] - 1 - earlier);
    }
    sorter.sort(touchedCells, cells);
    return cells;
  }

  /** 1 or 0, without a branch: the processor cannot predict these comparisons. */
  private static int isAbove(int value, int bound) {
    return (bound - value) >>> 31;
  }

  private void splitBySparse(int cell, int size) {
    int touched = 0;
    for (int position = cell; position < cell + size; position++) {
      int vertex = partition.vertexAt[position];
      for (int slot = offsets[vertex], end = offsets[vertex + 1]; slot < end; slot++) {
        int neighbor = targets[slot];
        touchedVertices[touched] = neighbor;
        touched += isAbove(1, counts[neighbor]++);
      }
    }
    splitTouchedCells(touched);
  }

  /** Counts one type of arc at a time, in the order of the types. */
  private void splitByTypes(int cell, int size, ArcsByType arcs) {
    arcs.gather(partition.vertexAt, cell, cell + size);
    for (int rank = 0; rank < arcs.typeCount; rank++) {
      long neighborhood = arcs.types[rank];
      int touched = 0;
      for (int at = arcs.take(arcs.types[rank]); at != ArcsByType.END; at = arcs.next[at]) {
        int neighbor = arcs.target[at];
        neighborhood += Ints.mix(partition.cellOf[neighbor] + 1L);
        touchedVertices[touched] = neighbor;
        touched += isAbove(1, counts[neighbor]++);
      }
      splitter.record(neighborhood);
      splitTouchedCells(touched);
    }
  }

  private void splitTouchedCells(int touched) {
    int[] cellOf = partition.cellOf;
    int[] cellSize = partition.cellSize;
    int open = 0;
    for (int i = 0; i < touched; i++) {
      openVertices[open] = touchedVertices[i];
      open += isAbove(cellSize[cellOf[touchedVertices[i]]], 1);
    }
    for (int i = 0, cells = gatherAtBack(open); i < cells; i++) {
      int cell = touchedCells[i];
      splitter.splitByCounts(cell, cell + cellSize[cell] - hits[cell]);
      hits[cell] = 0;
    }
    for (int i = 0; i < touched; i++) {
      counts[touchedVertices[i]] = 0;
    }
  }

  private void splitByDegrees() {
    for (int vertex = 0; vertex < graph.size; vertex++) {
      counts[vertex] = graph.degree(vertex);
    }
    splitAllCells();
  }

  /** With more arcs than vertices it is cheaper to look at every cell than to track them. */
  private void splitByDense(int cell, int size) {
    for (int position = cell; position < cell + size; position++) {
      countNeighborsOf(partition.vertexAt[position]);
    }
    splitAllCells();
  }

  private void countNeighborsOf(int vertex) {
    for (int slot = offsets[vertex], end = offsets[vertex + 1]; slot < end; slot++) {
      counts[targets[slot]]++;
    }
  }

  private void splitByBits(int cell, int size, BitMatrix rows) {
    int[] vertexAt = partition.vertexAt;
    for (int position = cell; position < cell + size; position++) {
      bits[vertexAt[position] >> 6] |= 1L << vertexAt[position];
    }
    for (int start = 0, end; start < graph.size; start = end) {
      end = start + partition.cellSize[start];
      if (end - start > 1) {
        for (int position = start; position < end; position++) {
          counts[vertexAt[position]] = rows.neighborsIn(vertexAt[position], bits);
        }
        splitter.splitByCounts(start, start);
      }
    }
    Arrays.fill(bits, 0, rows.words, 0);
    Arrays.fill(counts, 0, graph.size, 0);
  }

  private void splitAllCells() {
    for (int start = 0, end; start < graph.size; start = end) {
      end = start + partition.cellSize[start];
      if (end - start > 1) {
        splitter.splitByCounts(start, start);
      }
    }
    Arrays.fill(counts, 0, graph.size, 0);
  }
}
