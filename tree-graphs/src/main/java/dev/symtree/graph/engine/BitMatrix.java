package dev.symtree.graph.engine;

import dev.symtree.graph.base.Structure;
import org.jspecify.annotations.Nullable;

/** The adjacency matrix of a dense or small graph, for counting neighbours 64 at a time. */
final class BitMatrix {
  final int words;
  private final long[] rows;

  private BitMatrix(Structure graph) {
    words = wordsFor(graph.size);
    rows = new long[graph.size * words];
    for (int vertex = 0; vertex < graph.size; vertex++) {
      fillRow(graph, vertex);
    }
  }

  /** The matrix, if the graph has no types and a row of bits is no longer than a row of targets. */
  static @Nullable BitMatrix ifWorthwhile(Structure graph) {
    long cells = (long) graph.size * wordsFor(graph.size);
    return graph.types == null && cells <= graph.arcCount() / 2 ? new BitMatrix(graph) : null;
  }

  static int wordsFor(int bits) {
    return (bits + 63) >> 6;
  }

  int neighborsIn(int vertex, long[] set) {
    int count = 0;
    for (int word = 0, at = vertex * words; word < words; word++) {
      count += Long.bitCount(rows[at + word] & set[word]);
    }
    return count;
  }

  /** As {@link Structure#mapsRow} for a permutation of this matrix's graph, in half the reads. */
  boolean keepsRow(Structure graph, int vertex, int[] image) {
    int target = image[vertex];
    int[] targets = graph.targets;
    long[] bits = rows;
    int row = target * words;
    long allFound = 1;
    for (int slot = graph.offsets[vertex], end = graph.offsets[vertex + 1]; slot < end; slot++) {
      int wanted = image[targets[slot]];
      allFound &= bits[row + (wanted >> 6)] >>> wanted;
    }
    return allFound == 1
        && graph.colors[vertex] == graph.colors[target]
        && graph.degree(vertex) == graph.degree(target);
  }

  private void fillRow(Structure graph, int vertex) {
    for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
      int target = graph.targets[slot];
      rows[vertex * words + (target >> 6)] |= 1L << target;
    }
  }
}
