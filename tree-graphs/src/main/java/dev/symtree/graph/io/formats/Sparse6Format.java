package dev.symtree.graph.io.formats;

import com.google.auto.service.AutoService;
import dev.symtree.graph.Graph;
import dev.symtree.graph.io.GraphFormat;
import java.io.IOException;

/** sparse6: a list of edges in the order of their larger ends. */
@AutoService(GraphFormat.class)
public final class Sparse6Format extends SixBitFormat {
  /** For the service loader. */
  public Sparse6Format() {
    super(
        "sparse6",
        "nauty's sparse6: one undirected graph on each line, with loops and parallel edges.",
        "s6",
        Feature.DIRECTION,
        Feature.COLORS,
        Feature.LABELS);
  }

  @Override
  void write(Graph graph, TextOutput out) throws IOException {
    encode(graph, out);
    out.newline();
  }

  /** Writes a line without its end. */
  static void encode(Graph graph, TextOutput out) throws IOException {
    int order = graph.vertexCount();
    int width = SixBitLine.bitsPerVertex(order);
    SixBitOutput bits = new SixBitOutput(out.ascii(':'), order);
    long advance = 1L << width;
    int current = 0;
    for (int vertex = 0; vertex < order; vertex++) {
      for (int i = 0; i < graph.degree(vertex) && graph.neighbor(vertex, i) <= vertex; i++) {
        if (vertex > current + 1) {
          bits.put(advance | vertex, width + 1);
        }
        bits.put((vertex == current + 1 ? advance : 0) | graph.neighbor(vertex, i), width + 1);
        current = vertex;
      }
    }
    int padding = bits.missingBits();
    // Padding with ones alone would read as a loop at the last vertex here.
    boolean startWithZero = padding > width && current == order - 2 && order == advance;
    bits.put((1L << (startWithZero ? padding - 1 : padding)) - 1, padding);
  }
}
