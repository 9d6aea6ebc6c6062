package dev.symtree.graph.engine;

import dev.symtree.graph.group.Perm;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cuts along one path, to be made again below a sibling in the hope of an automorphism. A
 * replay chooses no target cells, and leaves out the splitters that split nothing on the path,
 * which in a very symmetric graph are most. So what it reaches need not be a node of the tree, and
 * its failure proves nothing. Its success is checked like any other guess.
 */
final class Replay {
  /** So many vertices of a target cell are tried at each level. */
  private static final int MAX_TRIES = 4;

  /** The failures may cost so many times as much as the path and the successes. */
  private static final int CREDIT_PER_WORK = 2;

  private final Numbering leaf;
  private final int height;
  private final int[] vertices;
  private final int[] targets;

  /** For each level, its number of cells, and the work of a replay from there to the leaf. */
  private final int[] cellCounts;

  private final long[] workBelow;

  /** The leaf's trail; see {@link Partition}. */
  private final int[] createdCell;

  private final int[] splitterOf;
  private long credit;
  private long work;

  /** Copies the path of a cursor that stands at a leaf with this numbering. */
  Replay(PartitionCursor cursor, Numbering leaf) {
    this.leaf = leaf;
    height = cursor.depth();
    vertices = new int[height];
    targets = new int[height];
    cellCounts = new int[height + 1];
    workBelow = new long[height + 1];
    cellCounts[height] = cursor.partition.cellCount;
    for (int level = height - 1; level >= 0; level--) {
      vertices[level] = cursor.vertexBelow(level);
      targets[level] = cursor.targetAt(level);
      cellCounts[level] = cursor.cellCountAt(level);
      workBelow[level] = workBelow[level + 1] + cursor.fruitfulWorkBelow(level);
    }
    createdCell = Arrays.copyOf(cursor.partition.createdCell, cellCounts[height]);
    splitterOf = Arrays.copyOf(cursor.partition.splitterOf, cellCounts[height]);
    credit = CREDIT_PER_WORK * workBelow[0];
  }

  /**
   * A checked automorphism that fixes a node of the path and takes the path's child to another, or
   * null. The cursor stands at that node, and is left there.
   */
  @Nullable Perm automorphismTo(PartitionCursor cursor, int child) {
    if (credit <= 0) {
      return null;
    }
    int parting = cursor.depth();
    int vertex = cursor.vertexOf(child);
    work = 0;
    Perm found = repeats(cursor, parting, vertex) ? followToALeaf(cursor, parting) : null;
    cursor.partition.undoTo(cellCounts[parting]);
    credit += found == null ? -work : CREDIT_PER_WORK * work;
    return found;
  }

  /** An automorphism that was found in another way earns new tries. */
  void encourage(Perm automorphism) {
    credit += automorphism.support();
  }

  private @Nullable Perm followToALeaf(PartitionCursor cursor, int parting) {
    for (int level = parting + 1; ; level++) {
      // A guess costs as much as the way down to it, so guesses are spaced ever more widely.
      if (level == height || (Integer.bitCount(level - parting) == 1 && workBelow[level] > work)) {
        Perm found = cursor.guesser().guess(leaf, cellCounts[parting]);
        if (found != null || level == height) {
          return found;
        }
      }
      if (!repeatsWithAnyVertex(cursor, level)) {
        return null;
      }
    }
  }

  /** The path's own vertex comes first, so that the automorphism moves little. */
  private boolean repeatsWithAnyVertex(PartitionCursor cursor, int level) {
    Partition partition = cursor.partition;
    int cell = targets[level];
    if (partition.cellOf[vertices[level]] == cell && repeats(cursor, level, vertices[level])) {
      return true;
    }
    partition.undoTo(cellCounts[level]);
    int size = partition.cellSize[cell];
    for (int vertex :
        Arrays.copyOfRange(partition.vertexAt, cell, cell + Math.min(size, MAX_TRIES))) {
      if (vertex != vertices[level] && repeats(cursor, level, vertex)) {
        return true;
      }
      partition.undoTo(cellCounts[level]);
    }
    return false;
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
      alike = partition.isCell(splitterOf[cut]) && refiner.splitBy(splitterOf[cut]);
      for (; alike && cut < partition.cellCount; cut++) {
        alike = cut < end && partition.createdCell[cut] == createdCell[cut];
      }
    }
    refiner.abandon();
    work += 1 + refiner.work();
    return alike;
  }
}
