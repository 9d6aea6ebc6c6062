package dev.symtree.graph.io;

import static java.util.Objects.checkIndex;

import dev.symtree.graph.Graph;
import java.util.Optional;

/**
 * Consecutive graphs of one source, perhaps not parsed yet. Immutable, so any thread may use it.
 */
public interface GraphBatch {
  /** Returns a batch of one graph that has been parsed. */
  static GraphBatch of(Graph graph) {
    return new GraphBatch() {
      @Override
      public int size() {
        return 1;
      }

      @Override
      public Graph graph(int index) {
        checkIndex(index, 1);
        return graph;
      }
    };
  }

  /** Returns the number of graphs, at least one. */
  int size();

  /** Returns one of the graphs. Each call may parse it anew. */
  Graph graph(int index) throws GraphFormatException;

  /**
   * Returns the text of a graph if its format has one graph per line. The text stands alone: it has
   * no file header and no line end, and an incremental line is spelled out in full.
   */
  default Optional<byte[]> line(int index) {
    return Optional.empty();
  }
}
