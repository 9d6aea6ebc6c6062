package dev.symtree.graph.io;

import dev.symtree.graph.Graph;
import java.io.IOException;

/**
 * Writes graphs to one stream. Graphs that are equal and have the same vertex names give the same
 * bytes. For one thread at a time.
 */
public interface GraphWriter {
  /**
   * Writes a graph. Formats that number their vertices leave out the names.
   *
   * @throws UnwritableGraphException before any of it is written, if the format cannot hold it
   */
  void write(Graph graph) throws IOException;

  /** Writes whatever follows the last graph. It neither flushes nor closes the stream. */
  default void finish() throws IOException {}
}
