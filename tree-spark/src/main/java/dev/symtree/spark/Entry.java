package dev.symtree.spark;

import java.util.Arrays;

/**
 * A class of graphs as far as it is known: its key, its size, and the line and position of its
 * first graph. An entry is a reusable view of bytes that lie elsewhere.
 */
final class Entry {
  /** Takes the place of the version in the key of a graph without a canonical form. */
  static final byte UNDECIDED = 0;

  private static final byte[] NOTHING = {};
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  byte[] keyBytes = NOTHING;
  int keyStart;
  int keyLength;
  byte[] lineBytes = NOTHING;
  int lineStart;
  int lineLength;
  long position;
  long size;

  void set(byte[] key, byte[] line, long position, long size) {
    keyBytes = key;
    keyStart = 0;
    keyLength = key.length;
    lineBytes = line;
    lineStart = 0;
    lineLength = line.length;
    this.position = position;
    this.size = size;
  }

  boolean isUndecided() {
    return keyLength > 0 && keyBytes[keyStart] == UNDECIDED;
  }

  byte[] key() {
    return Arrays.copyOfRange(keyBytes, keyStart, keyStart + keyLength);
  }

  /** Decides only where an entry goes, never whether two are merged. */
  long hash() {
    long hash = keyLength;
    for (int i = keyStart; i < keyStart + keyLength; i++) {
      hash = (hash + keyBytes[i]) * GOLDEN_RATIO;
    }
    return mix(hash);
  }

  static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * GOLDEN_RATIO;
    mixed = (mixed ^ (mixed >>> 29)) * GOLDEN_RATIO;
    return mixed ^ (mixed >>> 32);
  }
}
