package dev.symtree.graph.cosets;

import java.util.Arrays;

/** Sorts ranges that mostly hold a handful of numbers, for which the library's set-up is costly. */
final class Sorting {
  private static final int HANDFUL = 8;

  private Sorting() {}

  static void sort(int[] values, int from, int to) {
    if (to - from > HANDFUL) {
      Arrays.sort(values, from, to);
      return;
    }
    for (int next = from + 1; next < to; next++) {
      int value = values[next];
      int at = next;
      for (; at > from && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
      }
      values[at] = value;
    }
  }
}
