package dev.symtree.graph;

import dev.symtree.graph.engine.Ints;
import java.util.Arrays;
import java.util.List;

/**
 * Encodes a renumbered graph without loss. Stored keys depend on every detail; see docs/engine.md.
 */
final class KeyWriter {
  private static final int DIRECTED = 1;
  private static final int COLORS = 2;
  private static final int LABELS = 4;
  private static final int MATRIX = 8;
  private static final int OTHER_STRATEGY = 16;

  private byte[] bytes = new byte[16];
  private int length;

  private KeyWriter() {}

  static byte[] write(Graph graph, int[] positionOf, String strategy) {
    long pairs = (long) graph.vertexCount() * (graph.vertexCount() - 1) / 2;
    boolean simple =
        !(graph.isDirected()
            || graph.hasLoops()
            || graph.hasParallelEdges()
            || graph.hasEdgeLabels());
    boolean asMatrix = simple && pairs <= 8L * (graph.edgeCount() + graph.vertexCount());
    boolean otherStrategy = !strategy.equals("auto");
    KeyWriter key = new KeyWriter();
    key.number(CanonicalKey.VERSION);
    key.number(
        (graph.isDirected() ? DIRECTED : 0)
            | (graph.hasVertexColors() ? COLORS : 0)
            | (graph.hasEdgeLabels() ? LABELS : 0)
            | (asMatrix ? MATRIX : 0)
            | (otherStrategy ? OTHER_STRATEGY : 0));
    if (otherStrategy) {
      key.texts(List.of(strategy));
    }
    key.number(graph.vertexCount());
    if (graph.colorIds != null) {
      key.texts(graph.colorValues);
      for (int vertex : Ints.inverse(positionOf)) {
        key.number(graph.colorIds[vertex]);
      }
    }
    if (asMatrix) {
      key.matrix(graph, positionOf, pairs);
    } else {
      key.rows(graph.relabel(positionOf));
    }
    return Arrays.copyOf(key.bytes, key.length);
  }

  private void matrix(Graph graph, int[] positionOf, long pairs) {
    int start = length;
    reserve((int) ((pairs + 7) / 8));
    if (positionOf.length <= Long.SIZE) {
      smallMatrix(graph, positionOf, start);
      return;
    }
    for (int vertex = 0; vertex < positionOf.length; vertex++) {
      long row = positionOf[vertex];
      for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
        if (positionOf[graph.targets[slot]] < row) {
          long bit = row * (row - 1) / 2 + positionOf[graph.targets[slot]];
          bytes[start + (int) (bit >> 3)] |= (byte) (1 << (bit & 7));
        }
      }
    }
  }

  /** The same bits, a row at a time, which matters when millions of small graphs are keyed. */
  private void smallMatrix(Graph graph, int[] positionOf, int start) {
    for (int vertex = 0; vertex < positionOf.length; vertex++) {
      long neighbors = 0;
      for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
        neighbors |= 1L << positionOf[graph.targets[slot]];
      }
      int row = positionOf[vertex];
      int bit = row * (row - 1) / 2;
      for (long rest = neighbors & ((1L << row) - 1); rest != 0; bit = (bit | 7) + 1) {
        bytes[start + (bit >> 3)] |= (byte) (rest << (bit & 7));
        rest >>>= 8 - (bit & 7);
      }
    }
  }

  private void rows(Graph graph) {
    if (graph.labelIds != null) {
      texts(graph.labelValues);
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int slot = graph.offsets[vertex];
      int end = graph.offsets[vertex + 1];
      while (!graph.isDirected() && end > slot && graph.targets[end - 1] > vertex) {
        end--;
      }
      number(end - slot);
      for (int previous = 0; slot < end; previous = graph.targets[slot++]) {
        number(graph.targets[slot] - previous);
        if (graph.labelIds != null) {
          number(graph.labelIds[slot]);
        }
      }
    }
  }

  /** By UTF-16 units, since UTF-8 would merge strings with unpaired surrogates. */
  private void texts(List<String> texts) {
    number(texts.size());
    for (String text : texts) {
      number(text.length());
      for (int i = 0; i < text.length(); i++) {
        number(text.charAt(i));
      }
    }
  }

  private void number(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      reserve(1);
      bytes[length - 1] = (byte) (rest | 0x80);
    }
    reserve(1);
    bytes[length - 1] = (byte) rest;
  }

  private void reserve(int count) {
    length = Math.addExact(length, count);
    if (length > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length, bytes.length + (bytes.length >> 1)));
    }
  }
}
