package dev.symtree.graph.engine;

import java.util.Arrays;

/**
 * Sorts distinct vertices or cells, mostly without comparisons whose outcome is hard to predict.
 */
final class Sorter {
  private static final int FEW = 8;

  private final int[] few = new int[FEW];
  private final long[] bits;

  /** For numbers below a bound. */
  Sorter(int bound) {
    bits = new long[BitMatrix.wordsFor(bound)];
  }

  void sort(int[] values, int count) {
    if (count <= 1) {
      return;
    } else if (count <= FEW) {
      sortByRank(values, count);
    } else if (count * 32L >= bits.length) {
      sortThroughBits(values, count);
    } else {
      Arrays.sort(values, 0, count);
    }
  }

  private void sortByRank(int[] values, int count) {
    for (int i = 0; i < count; i++) {
      few[i] = values[i];
    }
    for (int i = 0; i < count; i++) {
      int rank = 0;
      for (int j = 0; j < count; j++) {
        rank += (few[j] - few[i]) >>> 31;
      }
      values[rank] = few[i];
    }
  }

  private void sortThroughBits(int[] values, int count) {
    for (int i = 0; i < count; i++) {
      bits[values[i] >> 6] |= 1L << values[i];
    }
    for (int word = 0, next = 0; next < count; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        values[next++] = word << 6 | Long.numberOfTrailingZeros(rest);
      }
      bits[word] = 0;
    }
  }
}
