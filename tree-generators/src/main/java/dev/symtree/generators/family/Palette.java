package dev.symtree.generators.family;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;

/**
 * The colours of one tree. A colour is the triple of the tree's shape, its palette number and a
 * leaf's number, so leaves of different trees never have one colour.
 *
 * <p>The 64-bit fingerprint is a bijection, keyed by the shape, of the palette and leaf numbers. It
 * is unique within a shape as long as the two fit into 64 bits together. Beyond that, and between
 * shapes, two fingerprints meet with probability 2^-64, and {@link PaletteCursor} tells them apart.
 */
final class Palette {
  private final String shape;
  private final long number;
  private final long block;
  private final long key;

  /** For leaves with numbers below 2^{@code leafBits}, which is from 1 to 63. */
  Palette(String shape, long number, int leafBits) {
    this.shape = shape;
    this.number = number;
    this.block = number << leafBits;
    long shapeKey = Hashing.farmHashFingerprint64().hashString(shape, UTF_8).asLong();
    this.key = Scramble.word(shapeKey, number >>> (Long.SIZE - leafBits));
  }

  long fingerprint(long leaf) {
    return Scramble.mix(Scramble.mix((block | leaf) ^ key) + key);
  }

  boolean isSameAs(Palette other) {
    return number == other.number && shape.equals(other.shape);
  }
}
