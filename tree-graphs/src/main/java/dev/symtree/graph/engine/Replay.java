package dev.symtree.graph.engine;

import dev.symtree.graph.base.Structure;
import dev.symtree.graph.group.Perm;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cuts along one path, to be made again below a sibling in the hope of an automorphism. A
 * replay chooses no target cells, and leaves out the splitters that split nothing on the path,
 * which in a very symmetric graph are most. So what it reaches need not be a node of the tree, and
 * its failure proves nothing. Its success is checked like any other guess.
 */
public final class Replay {
  /** At most so many vertices of a target cell are tried at each level. */
  private static final int MAX_TRIES = 128;

  /** Tries and failures may cost so many times the work that a search would spend, or has saved. */
  private static final int CREDIT_PER_WORK = 3;

  /** Up to this degree, it is cheaper to scan a row for each cut than to find its cuts anew. */
  private static final int SHORT_ROW = 8;

  private static final int WORK_OF_A_CUT = 16;

  /** What a solved leaf costs for each vertex. */
  private static final int WORK_OF_SOLVING = 32;

  private final Numbering leaf;
  private final int height;
  private final int[] vertices;
  private final int[] targets;

  /** For each level, its number of cells, and the work of a replay from there to the leaf. */
  private final int[] cellCounts;

  private final long[] workBelow;

  /** For each level, the work of a whole refinement of its child. */
  private final long[] fullWork;

  /** The leaf's trail; see {@link Partition}. */
  private final int[] createdCell;

  private final int[] cutFrom;
  private final int[] splitterOf;
  private final Structure graph;
  private final int[] neighbors = new int[SHORT_ROW + 1];
  private long credit;

  /** Of the current replay: the level at which it left the path, its work, and its result. */
  private int parting;

  private long work;
  private @Nullable Perm found;

  /** Copies the path of a cursor that stands at a leaf with this numbering. */
  Replay(Structure graph, PartitionCursor cursor, Numbering leaf) {
    this.graph = graph;
    this.leaf = leaf;
    height = cursor.depth();
    vertices = new int[height];
    targets = new int[height];
    cellCounts = new int[height + 1];
    workBelow = new long[height + 1];
    fullWork = new long[height];
    cellCounts[height] = cursor.partition.cellCount;
    for (int level = height - 1; level >= 0; level--) {
      vertices[level] = cursor.vertexBelow(level);
      targets[level] = cursor.targetAt(level);
      cellCounts[level] = cursor.cellCountAt(level);
      workBelow[level] = workBelow[level + 1] + cursor.fruitfulWorkBelow(level);
      fullWork[level] = cursor.workBelow(level);
      credit += CREDIT_PER_WORK * fullWork[level];
    }
    createdCell = Arrays.copyOf(cursor.partition.createdCell, cellCounts[height]);
    cutFrom = Arrays.copyOf(cursor.partition.cutFrom, cellCounts[height]);
    splitterOf = Arrays.copyOf(cursor.partition.splitterOf, cellCounts[height]);
  }

  /**
   * A checked automorphism that fixes a node of the path and takes the path's child to another, or
   * null. The cursor stands at that node, and is left there.
   */
  @Nullable Perm automorphismTo(IrCursor node, int child) {
    PartitionCursor cursor = (PartitionCursor) node;
    if (credit <= 0) {
      return null;
    }
    parting = cursor.depth();
    work = 0;
    found = null;
    boolean alike = fits(cursor, parting, cursor.vertexOf(child));
    for (int level = parting + 1; alike && found == null; level++) {
      alike = anyVertexFits(cursor, level);
    }
    cursor.partition.undoTo(cellCounts[parting]);
    credit += found == null ? -work : CREDIT_PER_WORK * work;
    return found;
  }

  /** An automorphism that was found in another way earns new tries. */
  void encourage(Perm automorphism) {
    credit += automorphism.support();
  }

  /** The path's own vertex comes first, so that the automorphism moves little. */
  private boolean anyVertexFits(PartitionCursor cursor, int level) {
    Partition partition = cursor.partition;
    int cell = targets[level];
    long workLimit = work + CREDIT_PER_WORK * fullWork[level];
    if (partition.cellOf[vertices[level]] == cell && fits(cursor, level, vertices[level])) {
      return true;
    }
    int end = cell + Math.min(partition.cellSize[cell], MAX_TRIES);
    for (int vertex : Arrays.copyOfRange(partition.vertexAt, cell, end)) {
      if (work <= workLimit && vertex != vertices[level] && fits(cursor, level, vertex)) {
        return true;
      }
    }
    return false;
  }

  /** Takes one step, and perhaps finds the automorphism there. A wrong step is undone. */
  private boolean fits(PartitionCursor cursor, int level, int vertex) {
    boolean fits = repeats(cursor, level, vertex);
    int steps = level + 1 - parting;
    if (fits && level + 1 == height) {
      found = cursor.guesser().guess(leaf, cellCounts[parting]);
      if (found == null && !cursor.partition.isDiscrete()) {
        found = cursor.solveReplayed(leaf);
        work += found == null ? (long) WORK_OF_SOLVING * leaf.vertexAt.length : 0;
      }
      fits = found != null;
    } else if (fits && Integer.bitCount(steps) == 1 && workBelow[level + 1] > work) {
      // A guess costs as much as the way down to it, so guesses are spaced ever more widely.
      found = cursor.guesser().guess(leaf, cellCounts[parting]);
    }
    if (!fits) {
      cursor.partition.undoTo(cellCounts[level]);
    }
    return fits;
  }

  /** Whether a vertex of a level's target cell leads to the cuts that the path's did. */
  private boolean repeats(PartitionCursor cursor, int level, int vertex) {
    Partition partition = cursor.partition;
    Refiner refiner = cursor.refiner;
    int end = cellCounts[level + 1];
    refiner.individualize(vertex, 0);
    boolean alike = true;
    while (alike && partition.cellCount < end) {
      int cut = partition.cellCount;
      int splitter = splitterOf[cut];
      int first = partition.vertexAt[splitter];
      if (partition.cellSize[splitter] == 1
          && graph.types == null
          && graph.degree(first) <= SHORT_ROW) {
        alike = cutsOffNeighbors(partition, first, cutFrom[cut], createdCell[cut]);
        work += WORK_OF_A_CUT;
      } else {
        alike = refiner.splitBy(splitter) && hasThePathsCuts(partition, cut, end);
      }
    }
    refiner.abandon();
    work += 1 + refiner.work();
    return alike;
  }

  /** Cuts a cell at a position, if a vertex has as many neighbours in it as lie from there on. */
  private boolean cutsOffNeighbors(Partition partition, int vertex, int cell, int start) {
    int count = 0;
    for (int slot = graph.offsets[vertex], end = graph.offsets[vertex + 1]; slot < end; slot++) {
      // Without a branch, which the processor could not predict.
      neighbors[count] = graph.targets[slot];
      count += ((partition.cellOf[graph.targets[slot]] ^ cell) - 1) >>> 31;
    }
    if (start + count != cell + partition.cellSize[cell]) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      partition.move(neighbors[i], start + i);
    }
    partition.cut(cell, start);
    return true;
  }

  private boolean hasThePathsCuts(Partition partition, int from, int end) {
    boolean alike = partition.cellCount <= end;
    for (int cut = from; alike && cut < partition.cellCount; cut++) {
      alike = partition.createdCell[cut] == createdCell[cut];
    }
    return alike;
  }
}
