package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.SplittableRandom;

/**
 * Random regular graphs: a circulant graph, mixed by many random switches of two edges. The partner
 * is one switch away and has another number of triangles.
 */
@AutoService(GraphFamily.class)
public final class RandomRegular extends Family {
  private static final int SWITCHES_PER_EDGE = 8;
  private static final int PARTNER_TRIES = 100_000;
  private static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", "the degree of every vertex", 3, 0, 1000);
  private static final Parameter<Boolean> PARTNER = partner("two edges switched");

  /** For the service loader. */
  public RandomRegular() {
    super("random-regular", "A random regular graph.", VERTICES, DEGREE, SEED, PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int vertices = arguments.get(VERTICES);
    int degree = arguments.get(DEGREE);
    long ends = (long) vertices * degree;
    checkArgument(
        degree < vertices && ends % 2 == 0,
        "no graph has %s vertices of degree %s",
        vertices,
        degree);
    GraphBuilder graph = builder(vertices, ends / 2);
    Rows rows = new Rows(vertices, degree, random(arguments));
    for (long step = 0; step < SWITCHES_PER_EDGE * ends / 2; step++) {
      rows.trySwitch(rows.randomVertex(), rows.randomVertex(), false);
    }
    if (arguments.get(PARTNER)) {
      checkArgument(
          degree > 0 && rows.changeTriangleCount(),
          "found no partner with %s vertices of degree %s",
          vertices,
          degree);
    }
    for (int end = 0; end < ends; end++) {
      if (end / degree < rows.neighbors[end]) {
        graph.addEdge(end / degree, rows.neighbors[end]);
      }
    }
    return graph;
  }

  /** A regular graph as rows of one length. */
  private static final class Rows {
    private final int vertices;
    private final int degree;
    private final int[] neighbors;
    private final SplittableRandom random;

    Rows(int vertices, int degree, SplittableRandom random) {
      this.vertices = vertices;
      this.degree = degree;
      this.random = random;
      neighbors = new int[vertices * degree];
      for (int end = 0; end < neighbors.length; end++) {
        int index = end % degree;
        int distance = index == degree - 1 && degree % 2 == 1 ? vertices / 2 : index / 2 + 1;
        int step = index % 2 == 0 ? distance : -distance;
        neighbors[end] = Math.floorMod(end / degree + step, vertices);
      }
    }

    int randomVertex() {
      return random.nextInt(vertices);
    }

    /** Joining the ends of a path of length two is the likeliest way to gain a triangle. */
    boolean changeTriangleCount() {
      for (int tries = 0; tries < PARTNER_TRIES; tries++) {
        int start = randomVertex();
        int end = tries % 2 == 0 ? randomNeighbor(randomNeighbor(start)) : randomVertex();
        if (trySwitch(start, end, true)) {
          return true;
        }
      }
      return false;
    }

    /** Replaces random edges ax and by with ab and xy, if the graph stays simple. */
    boolean trySwitch(int a, int b, boolean mustChangeTriangles) {
      int x = randomNeighbor(a);
      int y = randomNeighbor(b);
      if (a == b || x == y || slot(a, b) >= 0 || slot(x, y) >= 0) {
        return false;
      }
      int lost = mustChangeTriangles ? triangles(a, x) + triangles(b, y) : 0;
      exchange(a, x, b, y);
      if (mustChangeTriangles && lost == triangles(a, b) + triangles(x, y)) {
        exchange(a, b, x, y);
        return false;
      }
      return true;
    }

    private void exchange(int a, int x, int b, int y) {
      neighbors[slot(a, x)] = b;
      neighbors[slot(b, y)] = a;
      neighbors[slot(x, a)] = y;
      neighbors[slot(y, b)] = x;
    }

    private int triangles(int from, int to) {
      int count = 0;
      for (int end = from * degree; end < (from + 1) * degree; end++) {
        count += slot(to, neighbors[end]) >= 0 ? 1 : 0;
      }
      return count;
    }

    private int randomNeighbor(int vertex) {
      return neighbors[vertex * degree + random.nextInt(degree)];
    }

    private int slot(int from, int to) {
      for (int end = from * degree; end < (from + 1) * degree; end++) {
        if (neighbors[end] == to) {
          return end;
        }
      }
      return -1;
    }
  }
}
