package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;

/** Rectangular grids and tori. The partner looks like the torus around every vertex. */
@AutoService(GraphFamily.class)
public final class Grid extends Family {
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", "the number of columns", 5, 1, MAX_VERTICES);
  private static final Parameter<Integer> HEIGHT =
      Parameter.integer("height", "the number of rows; as width unless given", 5, 1, MAX_VERTICES);
  private static final Parameter<Boolean> TORUS =
      Parameter.flag("torus", "whether opposite borders are joined", false);
  private static final Parameter<Boolean> PARTNER = partner("a torus closed with a twist");

  /** For the service loader. */
  public Grid() {
    super("grid", "A rectangular grid or torus.", WIDTH, HEIGHT, TORUS, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int width = arguments.get(WIDTH);
    int height = arguments.isGiven(HEIGHT) ? arguments.get(HEIGHT) : width;
    boolean torus = arguments.get(TORUS);
    int twist = arguments.get(PARTNER) ? 1 : 0;
    checkArgument(torus || twist == 0, "only a torus has a partner; add 'torus'");
    checkArgument(!torus || Math.min(width, height) >= 3, "a torus needs 3 rows and 3 columns");
    GraphBuilder graph = builder((long) width * height, 2L * width * height);
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        int vertex = row * width + column;
        if (torus || column + 1 < width) {
          graph.addEdge(vertex, row * width + (column + 1) % width);
        }
        if (row + 1 < height) {
          graph.addEdge(vertex, vertex + width);
        } else if (torus) {
          graph.addEdge(vertex, (column + twist) % width);
        }
      }
    }
    return graph;
  }
}
