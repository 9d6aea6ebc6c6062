package dev.symtree.spark;

import java.util.Arrays;

/** Entries packed into bytes, so that Spark handles one object for many graphs. */
final class Block {
  private static final int MAX_NUMBER_BYTES = 10;
  private static final int NUMBERS_PER_ENTRY = 5;

  private byte[] bytes;
  private int length;
  private int cursor;

  Block() {
    bytes = new byte[128];
  }

  /** Wraps the result of {@link #toBytes}. */
  Block(byte[] bytes) {
    this.bytes = bytes;
    length = bytes.length;
  }

  int length() {
    return length;
  }

  void clear() {
    length = 0;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, length);
  }

  void append(byte[] block) {
    reserve(block.length);
    put(block, 0, block.length);
  }

  void append(Entry entry) {
    reserve((long) entry.keyLength + entry.lineLength + NUMBERS_PER_ENTRY * MAX_NUMBER_BYTES);
    put(entry.keyLength);
    put(entry.keyBytes, entry.keyStart, entry.keyLength);
    put(entry.lineLength);
    put(entry.lineBytes, entry.lineStart, entry.lineLength);
    put(Piece.index(entry.position));
    put(Piece.ordinal(entry.position));
    put(entry.size);
  }

  /** Points a view at the entry that starts at an offset, and returns where the next one starts. */
  int read(int offset, Entry entry) {
    cursor = offset;
    entry.keyBytes = bytes;
    entry.keyLength = (int) number();
    entry.keyStart = cursor;
    cursor += entry.keyLength;
    entry.lineBytes = bytes;
    entry.lineLength = (int) number();
    entry.lineStart = cursor;
    cursor += entry.lineLength;
    entry.position = Piece.position((int) number(), number());
    entry.size = number();
    return cursor;
  }

  private long number() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[cursor++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private void put(long number) {
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  private void put(byte[] source, int start, int count) {
    System.arraycopy(source, start, bytes, length, count);
    length += count;
  }

  private void reserve(long count) {
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.toIntExact(length + count + length / 2));
    }
  }
}
