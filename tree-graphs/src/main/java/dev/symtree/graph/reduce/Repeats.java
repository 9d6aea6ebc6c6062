package dev.symtree.graph.reduce;

/**
 * Tells which of many hashes may occur more than once. Its two bits for each slot stay in the
 * processor's cache where a table of the hashes would not.
 */
final class Repeats {
  private static final int SLOTS_PER_HASH = 8;

  /** By turns, a word of the slots that were hit, and one of those that were hit again. */
  private final long[] bits;

  private final int shift;

  Repeats(int hashes) {
    long slots = Math.max(Long.SIZE, (long) SLOTS_PER_HASH * hashes);
    shift = Long.numberOfLeadingZeros(slots - 1);
    bits = new long[2 << (Long.SIZE - shift - 6)];
  }

  void add(long hash) {
    long slot = hash >>> shift;
    int word = 2 * (int) (slot >>> 6);
    bits[word + 1] |= bits[word] & 1L << slot;
    bits[word] |= 1L << slot;
  }

  /** True of each hash that was added twice, and of a few others. */
  boolean mayRepeat(long hash) {
    long slot = hash >>> shift;
    return (bits[2 * (int) (slot >>> 6) + 1] & 1L << slot) != 0;
  }
}
