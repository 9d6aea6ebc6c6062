package dev.symtree.spark;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/**
 * A range of a file's bytes. Both ends move on to the next line that stands alone, so each line is
 * in exactly one piece, and an incremental line of sparse6 stays with the line before it.
 *
 * <p>A graph's position is its piece's index and its ordinal in the piece, packed so that positions
 * compare as the input's order does.
 *
 * @param name what messages and results call the file
 * @param end {@link #FILE_END} for the last piece of a file
 */
record Piece(int index, Path file, String name, long start, long end) implements Serializable {
  static final long FILE_END = Long.MAX_VALUE;

  private static final int ORDINAL_BITS = 38;
  private static final int SCAN_BYTES = 1 << 12;

  static final int MAX_COUNT = 1 << (Long.SIZE - 1 - ORDINAL_BITS);

  static long position(int index, long ordinal) {
    return (long) index << ORDINAL_BITS | ordinal;
  }

  static int index(long position) {
    return (int) (position >>> ORDINAL_BITS);
  }

  static long ordinal(long position) {
    return position & ((1L << ORDINAL_BITS) - 1);
  }

  /** All that precedes this piece in its file. Only for a piece that is not the file's first. */
  Piece before() {
    return new Piece(index, file, name, 0, start);
  }

  InputStream open(Configuration hadoop) throws IOException {
    FSDataInputStream in = Storage.of(file, hadoop).open(file);
    if (start == 0 && end == FILE_END) {
      return in;
    }
    try {
      long from = start == 0 ? 0 : boundary(in, start, end);
      if (from >= end) {
        return ByteStreams.limit(in, 0);
      }
      long to = end == FILE_END ? FILE_END : boundary(in, end, FILE_END);
      in.seek(from);
      return ByteStreams.limit(in, to - from);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** The first start of a line that stands alone from an offset on, or else at least the limit. */
  private static long boundary(FSDataInputStream in, long offset, long limit) throws IOException {
    byte[] buffer = new byte[SCAN_BYTES];
    long at = offset - 1;
    in.seek(at);
    boolean afterLineEnd = false;
    for (int count = in.read(buffer); count >= 0 && at < limit; count = in.read(buffer)) {
      for (int i = 0; i < count; i++, at++) {
        if (afterLineEnd && Lines.standsAlone(buffer[i])) {
          return at;
        }
        afterLineEnd = buffer[i] == '\n' || buffer[i] == '\r';
      }
    }
    return limit;
  }
}
