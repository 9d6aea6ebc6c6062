package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.SplittableRandom;

/** The random graph G(n, p), in time linear in its size. */
@AutoService(GraphFamily.class)
public final class SparseRandom extends Family {
  private static final Parameter<Double> DEGREE =
      Parameter.decimal("degree", "the expected degree", 3, 0, 1_000_000);

  /** For the service loader. */
  public SparseRandom() {
    super("sparse-random", "A random graph with independent edges.", VERTICES, DEGREE, SEED);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    double degree = Math.min(arguments.get(DEGREE), vertices - 1);
    GraphBuilder graph = builder(vertices, (long) (degree * vertices / 2 * 1.01));
    if (degree == 0) {
      return graph;
    }
    SplittableRandom random = random(arguments);
    double logOfMiss = StrictMath.log1p(-degree / (vertices - 1));
    for (int vertex = 1; vertex < vertices; vertex++) {
      double earlier = gap(random, logOfMiss);
      for (; earlier < vertex; earlier += 1 + gap(random, logOfMiss)) {
        graph.addEdge((int) earlier, vertex);
      }
    }
    return graph;
  }

  /** The number of pairs before the next edge, which is geometrically distributed. */
  private static double gap(SplittableRandom random, double logOfMiss) {
    return Math.floor(StrictMath.log1p(-random.nextDouble()) / logOfMiss);
  }
}
