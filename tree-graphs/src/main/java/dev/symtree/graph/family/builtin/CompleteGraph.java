package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.stream.IntStream;

/** Complete graphs. */
@AutoService(GraphFamily.class)
public final class CompleteGraph extends Family {
  /** For the service loader. */
  public CompleteGraph() {
    super("complete-graph", "Every two vertices joined.", VERTICES);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    GraphBuilder graph = builder(vertices, vertices * (vertices - 1L) / 2);
    addClique(graph, IntStream.range(0, vertices).toArray());
    return graph;
  }
}
