package dev.symtree.graph.io.formats;

import java.util.Arrays;

/**
 * The distinct clauses of a formula, in two flat arrays. With objects for each clause, the garbage
 * collector would take most of the time of reading.
 */
final class ClauseSet {
  /** More than the limit on edges allows clauses, so a free slot remains. */
  private static final int MAX_SLOTS = 1 << 30;

  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 9;

  /** From index 1 on, each clause as its length and then its literals. */
  private int[] pool = new int[64];

  private int used = 1;

  /** A hash in the upper half and a place in the pool in the lower; 0 if free. */
  private long[] slots = new long[16];

  private int size;

  /** Adds the first {@code length} literals, which are sorted, and returns whether they are new. */
  boolean add(int[] literals, int length) {
    int hash = hash(literals, length);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      int start = (int) slots[at] + 1;
      if ((int) (slots[at] >>> 32) == hash
          && Arrays.equals(pool, start, start + pool[start - 1], literals, 0, length)) {
        return false;
      }
    }
    slots[at] = (long) hash << 32 | used;
    if (length >= pool.length - used) {
      pool = Arrays.copyOf(pool, (int) Math.min(MAX_ARRAY_LENGTH, 2L * used + length));
    }
    pool[used++] = length;
    System.arraycopy(literals, 0, pool, used, length);
    used += length;
    if (++size > slots.length / 2 && slots.length < MAX_SLOTS) {
      grow();
    }
    return true;
  }

  /** Java's polynomial hash gives the pairs of small numbers in crafted formulas too few values. */
  private static int hash(int[] literals, int length) {
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = (Long.rotateLeft(hash, 32) ^ literals[i]) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash >>> 32);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int at = (int) (slot >>> 32) & mask;
        while (slots[at] != 0) {
          at = (at + 1) & mask;
        }
        slots[at] = slot;
      }
    }
  }
}
