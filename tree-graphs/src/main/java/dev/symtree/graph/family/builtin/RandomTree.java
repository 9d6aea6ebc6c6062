package dev.symtree.graph.family.builtin;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.SplittableRandom;

/** Uniformly random labelled trees, up to their numbering, by Aldous's linear-time method. */
@AutoService(GraphFamily.class)
public final class RandomTree extends Family {
  /** For the service loader. */
  public RandomTree() {
    super("random-tree", "A uniformly random tree.", VERTICES, SEED);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    SplittableRandom random = random(arguments);
    GraphBuilder graph = builder(vertices, vertices - 1);
    for (int vertex = 1; vertex < vertices; vertex++) {
      graph.addEdge(Math.min(random.nextInt(vertices), vertex - 1), vertex);
    }
    return graph;
  }
}
