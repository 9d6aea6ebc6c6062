package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/** Stars. */
@AutoService(GraphFamily.class)
public final class StarGraph extends Family {
  /** For the service loader. */
  public StarGraph() {
    super("star-graph", "One vertex joined to all others.", VERTICES);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    GraphBuilder graph = builder(vertices, vertices - 1);
    for (int ray = 1; ray < vertices; ray++) {
      graph.addEdge(0, ray);
    }
    return graph;
  }
}
