package dev.symtree.cli.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** The start of an input, which tells a tree in JSON from a file of graphs. */
final class Head {
  private static final int BYTES = 1024;
  private static final int GZIP_MAGIC_FIRST = 0x1f;
  private static final int GZIP_MAGIC_SECOND = 0x8b;

  private final InputStream stream;
  private final boolean packed;

  /** The visible ASCII characters alone, which are the same in every encoding of JSON. */
  private final String text;

  private Head(InputStream stream, byte[] start) {
    this.stream = stream;
    this.packed =
        start.length > 1 && start[0] == GZIP_MAGIC_FIRST && start[1] == (byte) GZIP_MAGIC_SECOND;
    byte[] bytes = packed ? unpack(start) : start;
    int visible = 0;
    for (byte value : bytes) {
      if (value > ' ') {
        bytes[visible++] = value;
      }
    }
    this.text = new String(bytes, 0, visible, ISO_8859_1);
  }

  /** Looks into a stream without using anything up. On failure the stream is closed. */
  static Head of(InputStream raw, String name) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(raw, BYTES);
    try {
      byte[] start = stream.readNBytes(BYTES);
      stream.unread(start);
      return new Head(stream, start);
    } catch (IOException e) {
      try (stream) {
        throw new IOException(name + ": " + e.getMessage(), e);
      }
    }
  }

  /** A brace alone would not do: graph6 starts with one for 60 vertices. */
  boolean isJson() {
    return text.startsWith("{\"");
  }

  boolean mentions(String word) {
    return text.contains(word);
  }

  /** The whole input, as it is. */
  InputStream stream() {
    return stream;
  }

  /** The whole input, without gzip. */
  InputStream unpackedStream() throws IOException {
    return packed ? new GZIPInputStream(stream) : stream;
  }

  private static byte[] unpack(byte[] start) {
    byte[] bytes = new byte[BYTES];
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(start))) {
      in.readNBytes(bytes, 0, bytes.length);
    } catch (IOException expected) {
      // The excerpt ends early. If the file is damaged, its reader will say so.
    }
    return bytes;
  }
}
