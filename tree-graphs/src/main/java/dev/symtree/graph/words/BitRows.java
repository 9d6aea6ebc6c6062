package dev.symtree.graph.words;

import java.util.Arrays;

/**
 * Square matrices of at most 64 by 64 bits, in which bit {@code w} of word {@code v} is the entry
 * in row {@code v} and column {@code w}. Their work does not depend on the entries, so it is free
 * of the mispredicted branches that dominate loops over the edges of a small graph.
 */
public final class BitRows {
  public static final int MAX_SIZE = Long.SIZE;

  /** For each power of two, the columns whose number lacks it. */
  private static final long[] LOW_COLUMNS = {
    0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
  };

  private BitRows() {}

  /** How many words a matrix needs: a power of two. Those beyond its size are zero. */
  public static int wordsFor(int size) {
    return size <= 2 ? 2 : Integer.highestOneBit(size - 1) << 1;
  }

  /** The set of the numbers below a size. */
  public static long below(int size) {
    return size == 0 ? 0 : -1L >>> -size;
  }

  /** Transposes in place, by swapping ever smaller blocks across the diagonal. */
  public static void transpose(long[] rows, int size) {
    int words = wordsFor(size);
    for (int width = words >> 1; width > 0; width >>= 1) {
      long low = LOW_COLUMNS[Integer.numberOfTrailingZeros(width)];
      for (int upper = 0; upper < words; upper = ((upper | width) + 1) & ~width) {
        long swapped = ((rows[upper] >>> width) ^ rows[upper | width]) & low;
        rows[upper] ^= swapped << width;
        rows[upper | width] ^= swapped;
      }
    }
  }

  /** Writes the transpose of the matrix in which vertex {@code order[i]} has become {@code i}. */
  public static void renumberTransposed(
      long[] rows, int size, int[] order, long[] scratch, long[] into) {
    for (int i = 0; i < size; i++) {
      scratch[i] = rows[order[i]];
    }
    Arrays.fill(scratch, size, wordsFor(size), 0);
    transpose(scratch, size);
    for (int i = 0; i < size; i++) {
      into[i] = scratch[order[i]];
    }
  }
}
