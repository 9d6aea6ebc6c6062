package dev.symtree.graph;

import static com.google.common.base.Preconditions.checkArgument;

import dev.symtree.graph.engine.Ints;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * An immutable key that is equal for two graphs exactly when they are isomorphic, with direction,
 * colours and labels. It holds the whole canonical graph and is no hash. Keys may be stored.
 *
 * <p>Keys of different versions, or from different canonical strategies, are never equal.
 */
public final class CanonicalKey implements Comparable<CanonicalKey> {
  static final int VERSION = 1;
  private static final String PREFIX = "symtree:";
  private static final int MIN_BYTES = 3;

  private final byte[] bytes;

  CanonicalKey(byte[] bytes) {
    this.bytes = bytes;
  }

  /**
   * Restores a key from {@link #toBytes}.
   *
   * @throws IllegalArgumentException if the bytes are too few, or of an unknown version
   */
  public static CanonicalKey fromBytes(byte[] bytes) {
    checkArgument(bytes.length >= MIN_BYTES, "%s bytes are too few for a key", bytes.length);
    checkArgument(
        bytes[0] == VERSION, "the key has version %s; this release knows %s", bytes[0], VERSION);
    return new CanonicalKey(bytes.clone());
  }

  /**
   * Restores a key from {@link #toString}.
   *
   * @throws IllegalArgumentException if the text is no key, or of an unknown version
   */
  public static CanonicalKey parse(String text) {
    checkArgument(text.startsWith(PREFIX), "a key starts with '%s', unlike '%s'", PREFIX, text);
    return fromBytes(Base64.getUrlDecoder().decode(text.substring(PREFIX.length())));
  }

  /** The version of the canonical form and of its encoding. */
  public int version() {
    return bytes[0];
  }

  /** A new array with the key, which starts with the version. */
  public byte[] toBytes() {
    return bytes.clone();
  }

  /** The order of the bytes, without sign. */
  @Override
  public int compareTo(CanonicalKey other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof CanonicalKey other && Arrays.equals(bytes, other.bytes);
  }

  @Override
  public int hashCode() {
    // Arrays.hashCode would crowd the keys of small graphs, which differ in few bytes.
    long hash = 0;
    for (byte next : bytes) {
      hash = (hash + next) * 0x9E3779B97F4A7C15L;
    }
    return (int) Ints.mix(hash);
  }

  /** {@code symtree:} and the bytes in URL-safe Base64. */
  @Override
  public String toString() {
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
