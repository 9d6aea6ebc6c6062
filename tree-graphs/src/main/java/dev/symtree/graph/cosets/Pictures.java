package dev.symtree.graph.cosets;

/**
 * How the object of one step, a join or a vertex, looks under labellings of the cells of that step.
 * Two labellings in the running must show the same picture exactly if they differ by a permutation
 * that keeps the object.
 */
interface Pictures {
  /**
   * Numbers the picture that a labelling shows. New pictures get the next number, from 0.
   *
   * @param labelling for each cell of the step, the rank of the map from its vertices to labels
   */
  int identify(int[] labelling);

  /** Whether one numbered picture comes before another. */
  boolean isLess(int picture, int other);
}
