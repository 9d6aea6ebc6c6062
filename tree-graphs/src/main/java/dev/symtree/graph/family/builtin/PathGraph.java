package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/** Paths. */
@AutoService(GraphFamily.class)
public final class PathGraph extends Family {
  /** For the service loader. */
  public PathGraph() {
    super("path", "A path.", VERTICES);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    GraphBuilder graph = builder(vertices, vertices - 1);
    for (int vertex = 1; vertex < vertices; vertex++) {
      graph.addEdge(vertex - 1, vertex);
    }
    return graph;
  }
}
