package dev.symtree.graph.cosets;

import java.util.Arrays;

/**
 * A join as an array of arcs, row after row. An arc is the index of its target within the target's
 * cell, and a number below the length of a row that rises with its type. Arcs sort in that order.
 */
final class Arcs {
  /** Enough for an index into any cell that the method takes. */
  private static final int BITS = 32 - Integer.numberOfLeadingZeros(FormRules.MAX_LARGE - 1);

  private static final int MASK = (1 << BITS) - 1;

  private Arcs() {}

  static int of(int target, int typeRank) {
    return target << BITS | typeRank;
  }

  private static int target(int arc) {
    return arc >> BITS;
  }

  private static int typeRank(int arc) {
    return arc & MASK;
  }

  /** The join with its rows and targets moved to their labels, and each row sorted. */
  static int[] relabel(int[] join, int[] rowLabels, int[] targetLabels) {
    int degree = join.length / rowLabels.length;
    int[] picture = new int[join.length];
    for (int row = 0; row < rowLabels.length; row++) {
      int start = rowLabels[row] * degree;
      for (int i = 0; i < degree; i++) {
        int arc = join[row * degree + i];
        picture[start + i] = of(targetLabels[target(arc)], typeRank(arc));
      }
      Sorting.sort(picture, start, start + degree);
    }
    return picture;
  }

  /**
   * Breaks the ties among the ranks of the rows by a join with sorted rows, lesser rows first.
   * Returns the number of distinct ranks, which run from 0.
   */
  static int breakTies(int[] ranks, int[] join) {
    int degree = join.length / ranks.length;
    long[] keys = new long[ranks.length];
    int distinct = 0;
    for (int column = 0; column < degree && distinct < ranks.length; column++) {
      for (int row = 0; row < ranks.length; row++) {
        keys[row] = ((long) ranks[row] << (2 * BITS) | join[row * degree + column]) << BITS | row;
      }
      Arrays.sort(keys);
      distinct = 0;
      for (int i = 0; i < keys.length; i++) {
        distinct += i == 0 || keys[i] >> BITS != keys[i - 1] >> BITS ? 1 : 0;
        ranks[(int) keys[i] & MASK] = distinct - 1;
      }
    }
    return distinct;
  }
}
