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
    if (words == 16) {
      transposeSixteen(rows);
      return;
    }
    for (int width = words >> 1; width > 0; width >>= 1) {
      long low = LOW_COLUMNS[Integer.numberOfTrailingZeros(width)];
      for (int upper = 0; upper < words; upper = ((upper | width) + 1) & ~width) {
        long swapped = ((rows[upper] >>> width) ^ rows[upper | width]) & low;
        rows[upper] ^= swapped << width;
        rows[upper | width] ^= swapped;
      }
    }
  }

  /** The same swaps for the commonest size, whose matrix fits into four registers. */
  private static void transposeSixteen(long[] rows) {
    long first = packFour(rows, 0);
    long second = packFour(rows, 4);
    long third = packFour(rows, 8);
    long fourth = packFour(rows, 12);
    long eightsOfFirst = ((first >>> 8) ^ third) & LOW_COLUMNS[3];
    long eightsOfSecond = ((second >>> 8) ^ fourth) & LOW_COLUMNS[3];
    finishEight(first ^ (eightsOfFirst << 8), second ^ (eightsOfSecond << 8), rows, 0);
    finishEight(third ^ eightsOfFirst, fourth ^ eightsOfSecond, rows, 8);
  }

  private static long packFour(long[] rows, int at) {
    return rows[at] | (rows[at + 1] << 16) | (rows[at + 2] << 32) | (rows[at + 3] << 48);
  }

  private static void finishEight(long upper, long lower, long[] rows, int at) {
    long fours = ((upper >>> 4) ^ lower) & LOW_COLUMNS[2];
    finishFour(upper ^ (fours << 4), rows, at);
    finishFour(lower ^ fours, rows, at + 4);
  }

  /** Within one word, a block lies so many rows of 16 bits on and as many columns back. */
  private static void finishFour(long packed, long[] rows, int at) {
    long twos = (packed ^ (packed >>> 30)) & 0x00000000CCCCCCCCL;
    long halfDone = packed ^ twos ^ (twos << 30);
    long ones = (halfDone ^ (halfDone >>> 15)) & 0x0000AAAA0000AAAAL;
    long done = halfDone ^ ones ^ (ones << 15);
    rows[at] = done & 0xFFFF;
    rows[at + 1] = (done >>> 16) & 0xFFFF;
    rows[at + 2] = (done >>> 32) & 0xFFFF;
    rows[at + 3] = done >>> 48;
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
