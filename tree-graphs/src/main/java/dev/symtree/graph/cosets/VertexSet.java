package dev.symtree.graph.cosets;

/**
 * Collects distinct vertices and gives them back in rising order, in time close to their number. It
 * is a bit set with a summary of its words, and a list of the summary's words that are in use.
 */
final class VertexSet {
  private final long[] words;
  private final long[] summary;
  private final int[] used;
  private int usedCount;
  private int size;

  VertexSet(int vertices) {
    words = new long[(vertices >> 6) + 1];
    summary = new long[(vertices >> 12) + 1];
    used = new int[summary.length];
  }

  void add(int vertex) {
    if (summary[vertex >> 12] == 0) {
      used[usedCount++] = vertex >> 12;
    }
    summary[vertex >> 12] |= 1L << (vertex >> 6);
    words[vertex >> 6] |= 1L << vertex;
    size++;
  }

  /** Empties the set into an array. */
  int[] drain() {
    Sorting.sort(used, 0, usedCount);
    int[] vertices = new int[size];
    for (int i = 0, next = 0; i < usedCount; i++) {
      for (long inUse = summary[used[i]]; inUse != 0; inUse &= inUse - 1) {
        int word = used[i] << 6 | Long.numberOfTrailingZeros(inUse);
        for (long bits = words[word]; bits != 0; bits &= bits - 1) {
          vertices[next++] = word << 6 | Long.numberOfTrailingZeros(bits);
        }
        words[word] = 0;
      }
      summary[used[i]] = 0;
    }
    usedCount = 0;
    size = 0;
    return vertices;
  }
}
