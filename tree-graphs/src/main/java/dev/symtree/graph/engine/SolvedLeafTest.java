package dev.symtree.graph.engine;

import dev.symtree.graph.cosets.SmallCells;
import dev.symtree.graph.cosets.Solution;
import java.util.Arrays;

/**
 * Decides whether a node of one cursor is a leaf that {@link SmallCells} finishes. The answer
 * depends on no vertex number, and in a deep tree it mostly costs next to nothing.
 */
final class SolvedLeafTest {
  /** Cells up to this size have a solvable symmetric group. */
  private static final int ALWAYS_SMALL = 4;

  private static final long WORK_BETWEEN_LOOKS = 256;

  private final TreeRules.SolvedLeaves rules;
  private final Partition partition;
  private final Refiner refiner;
  private final SmallCells smallCells;
  private final boolean isSparse;

  /** For each depth, a position before which all cells are small. It only advances along a path. */
  private int[] smallUpTo = new int[8];

  SolvedLeafTest(
      RefinedGraph source, TreeRules.SolvedLeaves rules, Partition partition, Refiner refiner) {
    this.rules = rules;
    this.partition = partition;
    this.refiner = refiner;
    isSparse = source.graph.arcCount() <= (long) rules.meanDegree() * source.graph.size;
    smallCells = new SmallCells(source.graph, source.budgetCheck);
  }

  /** Asked about each node after its ancestors, with the partition equitable and not discrete. */
  boolean isLeaf(int depth, int target) {
    if (depth == smallUpTo.length) {
      smallUpTo = Arrays.copyOf(smallUpTo, 2 * depth);
    }
    smallUpTo[depth] = depth == 0 ? 0 : smallUpTo[depth - 1];
    boolean worthExamining =
        (long) partition.cellCount * rules.meanCellSize() >= partition.vertexAt.length
            && (allCellsAreSmall(depth)
                || (isSparse && (depth <= rules.alwaysToDepth() || Integer.bitCount(depth) == 1)));
    if (!worthExamining) {
      return false;
    }
    int size = partition.cellSize[target] > rules.triedChildren() ? 0 : partition.cellSize[target];
    int[] children = Arrays.copyOfRange(partition.vertexAt, target, target + size);
    // The order of the tests changes no answer. In a symmetric graph the first one mostly decides.
    boolean leaf = (size == 0 || !makesProgress(children[0])) && canSolve();
    for (int child = 1; leaf && child < size; child++) {
      leaf = !makesProgress(children[child]);
    }
    return leaf;
  }

  boolean canSolve() {
    return smallCells.applies(partition.vertexAt, partition.cellOf, partition.cellSize);
  }

  Solution solve() {
    return smallCells.solve(partition.vertexAt, partition.cellOf, partition.cellSize);
  }

  private boolean allCellsAreSmall(int depth) {
    int cell = smallUpTo[depth];
    while (cell < partition.vertexAt.length && partition.cellSize[cell] <= ALWAYS_SMALL) {
      cell += partition.cellSize[cell];
    }
    smallUpTo[depth] = cell;
    return cell == partition.vertexAt.length;
  }

  /** A tree whose every step settles a share of the graph is shallow, and cheaper to search. */
  private boolean makesProgress(int vertex) {
    int before = partition.cellCount;
    int enough =
        before + Math.min(before, partition.vertexAt.length - before) / rules.progressDivisor();
    refiner.individualize(vertex, 0);
    boolean settled = false;
    while (!settled && partition.cellCount < enough) {
      settled = refiner.refine(refiner.work() + WORK_BETWEEN_LOOKS);
    }
    boolean progress = partition.cellCount >= enough;
    refiner.abandon();
    partition.undoTo(before);
    return progress;
  }
}
