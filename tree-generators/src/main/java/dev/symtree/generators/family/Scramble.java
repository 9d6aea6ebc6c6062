package dev.symtree.generators.family;

/** Pseudorandom values and permutations that need no state, so that trees can stay lazy. */
final class Scramble {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int ROUNDS = 3;
  private static final int MAX_SHUFFLED = 16;

  private Scramble() {}

  /** A bijection of the 64-bit words in which each input bit affects each output bit. */
  static long mix(long word) {
    long x = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }

  /** The word at a position of the stream that a key names. */
  static long word(long key, long position) {
    return mix(key + (position + 1) * GOLDEN);
  }

  /** Turns a word into a number from 0 to {@code bound - 1}. */
  static int below(long word, int bound) {
    return (int) (((word >>> 32) * bound) >>> 32);
  }

  /** The image of an index under the permutation of 0 to {@code size - 1} that a key names. */
  static int permute(long key, int index, int size) {
    int image = index;
    if (size > MAX_SHUFFLED) {
      image = walkCycle(key, index, size);
    } else if (size > 2) {
      image = followSwaps(key, index, size);
    }
    // The rotation makes each image exactly as likely as any other.
    image += below(key, size);
    return image < size ? image : image - size;
  }

  /** Follows one index through a Fisher-Yates shuffle: uniform, but linear in the size. */
  private static int followSwaps(long key, int index, int size) {
    int image = index;
    for (int last = 1; last < size; last++) {
      int other = below(word(key, -1 - last), last + 1);
      if (image == last || image == other) {
        image = last + other - image;
      }
    }
    return image;
  }

  /** Permutes the next power of two, and follows the cycle until it returns into the range. */
  private static int walkCycle(long key, int index, int size) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    long mask = (1L << bits) - 1;
    long image = index;
    do {
      for (int round = 1; round <= ROUNDS; round++) {
        long roundKey = word(key, -1 - round);
        image = (image * (roundKey | 1) + (roundKey >>> 32)) & mask;
        image ^= image >>> (bits / 2);
      }
    } while (image >= size);
    return (int) image;
  }
}
