package dev.symtree.graph.io;

import dev.symtree.graph.Graph;
import java.io.IOException;
import java.util.Optional;

/** Reads the graphs of one source, one after the other. For one thread at a time. */
public interface GraphReader {
  /**
   * Returns the next graph, or nothing at the end.
   *
   * @throws GraphFormatException if the input is malformed, truncated or past a limit
   */
  Optional<Graph> next() throws IOException;

  /**
   * Returns the next graphs as work for another thread, or nothing at the end. Formats with one
   * graph per line leave the parsing to that thread. By default a batch is one parsed graph.
   */
  default Optional<GraphBatch> nextBatch() throws IOException {
    return next().map(GraphBatch::of);
  }
}
