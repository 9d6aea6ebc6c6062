package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/** Cycles. Colour refinement cannot tell one from two of half the length. */
@AutoService(GraphFamily.class)
public final class Cycle extends Family {
  private static final Parameter<Integer> LENGTH =
      Parameter.integer("vertices", "the number of vertices", 10, 3, MAX_VERTICES);
  private static final Parameter<Boolean> PARTNER = partner("two cycles, from 6 vertices");

  /** For the service loader. */
  public Cycle() {
    super("cycle", "A cycle.", LENGTH, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(LENGTH);
    int cut = 0;
    if (arguments.get(PARTNER)) {
      checkArgument(vertices >= 6, "a partner needs at least 6 vertices, not %s", vertices);
      cut = vertices / 2;
    }
    GraphBuilder graph = builder(vertices, vertices);
    addCycle(graph, 0, cut);
    addCycle(graph, cut, vertices);
    return graph;
  }

  private static void addCycle(GraphBuilder graph, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      graph.addEdge(vertex, vertex + 1 < to ? vertex + 1 : from);
    }
  }
}
