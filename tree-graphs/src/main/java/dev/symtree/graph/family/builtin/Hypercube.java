package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/**
 * Hypercubes. The partner has the Hoffman graph in place of the factor Q4: it is regular and
 * bipartite with the same spectrum, but two of its vertices have three common neighbours.
 */
@AutoService(GraphFamily.class)
public final class Hypercube extends Family {
  private static final int FACTOR_BITS = 0b1111;
  private static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", "there are 2^dimension vertices", 4, 0, 24);
  private static final Parameter<Boolean> PARTNER = partner("cospectral, from dimension 4");

  /** For the service loader. */
  public Hypercube() {
    super("hypercube", "Bit strings, joined if they differ in one place.", DIMENSION, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int dimension = arguments.get(DIMENSION);
    boolean partner = arguments.get(PARTNER);
    checkArgument(!partner || dimension >= 4, "a partner needs dimension 4 or more");
    int vertices = 1 << dimension;
    GraphBuilder graph = builder(vertices, (long) vertices * dimension / 2);
    for (int vertex = 0; vertex < vertices; vertex++) {
      boolean switched = partner && Integer.bitCount(vertex & FACTOR_BITS) == 1;
      for (int bit = 1; bit < vertices; bit *= 2) {
        if ((vertex & bit) == 0) {
          int above = vertex | bit;
          graph.addEdge(vertex, switched && bit <= FACTOR_BITS ? above ^ FACTOR_BITS : above);
        }
      }
    }
    return graph;
  }
}
