package dev.symtree.graph.engine;

import org.jspecify.annotations.Nullable;

/** The numbers that shape the tree of a graph. Each version of the canonical form has its own. */
public record TreeRules(Stages stages, Targets targets, @Nullable SolvedLeaves solvedLeaves) {
  /**
   * Where refinement pauses. Work is counted in arcs followed.
   *
   * @param workOfACut what a new cell counts for
   * @param firstWork the work of stage 0
   * @param growthPercent how far each later stage goes, beside the work so far
   */
  public record Stages(int workOfACut, int firstWork, int growthPercent) {}

  /**
   * How the target cell is chosen; see {@link JoinedCells}.
   *
   * @param candidates how many cells compete
   * @param deep the depth from which a tree can only be searched if it is very symmetric, so that
   *     saving a few levels matters less than a cheap choice
   * @param candidatesWhenDeep how many cells compete from there on
   * @param fullWeightSize smaller cells count for less: in Miyazaki's graphs a choice between two
   *     vertices can look harmless for many levels, each of which doubles a breadth-first search
   * @param prefersLarger whether the larger or the smaller of two equally joined cells wins
   * @param widestCell a wider target is taken in two steps where that is possible
   */
  public record Targets(
      int candidates,
      int deep,
      int candidatesWhenDeep,
      int fullWeightSize,
      boolean prefersLarger,
      int widestCell) {}

  /**
   * When a node is a leaf that group theory finishes; see {@link SolvedLeafTest}.
   *
   * @param meanCellSize nodes whose cells are larger on average are not examined
   * @param meanDegree in a denser graph, nodes with cells of more than four vertices are not either
   * @param alwaysToDepth deeper nodes with such cells are examined only at powers of two
   * @param progressDivisor the search goes on if a child adds this share of the cells that there
   *     are, or of those that are missing
   * @param triedChildren the children of a wider node are not tried
   */
  public record SolvedLeaves(
      int meanCellSize,
      int meanDegree,
      int alwaysToDepth,
      int progressDivisor,
      int triedChildren) {}

  /** The same tree, with every leaf discrete. */
  public TreeRules withoutSolvedLeaves() {
    return new TreeRules(stages, targets, null);
  }
}
