package dev.symtree.graph.family.builtin;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.auto.service.AutoService;
import dev.symtree.core.Arguments;
import dev.symtree.core.Parameter;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.family.GraphFamily;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Block graphs of random Steiner triple systems, which are strongly regular and mostly rigid. The
 * partner comes from a system with another number of Pasch configurations.
 */
@AutoService(GraphFamily.class)
public final class Steiner extends Family {
  private static final int UNCOVERED = -1;
  private static final int STEPS_PER_PAIR = 200;
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", "the system's points, 1 or 3 modulo 6", 13, 3, 400);
  private static final Parameter<Boolean> PARTNER = partner("another system, from 13 points");

  /** For the service loader. */
  public Steiner() {
    super(
        "steiner",
        "The triples of a random Steiner triple system, joined if they meet.",
        POINTS,
        SEED,
        PARTNER);
  }

  @Override
  GraphBuilder construct(Arguments arguments) {
    int points = arguments.get(POINTS);
    checkArgument(
        points % 6 == 1 || points % 6 == 3, "points must be 1 or 3 modulo 6, not %s", points);
    SplittableRandom random = random(arguments);
    int[][] third = randomSystem(points, random);
    if (arguments.get(PARTNER)) {
      checkArgument(points >= 13, "a partner needs 13 points or more");
      int pasch = paschCount(third);
      do {
        third = randomSystem(points, random);
      } while (paschCount(third) == pasch);
    }
    return blockGraph(third);
  }

  /** Stinson's hill climbing. The result gives for two points the third of their triple. */
  private static int[][] randomSystem(int points, SplittableRandom random) {
    int[][] third = new int[points][points];
    int missing;
    do {
      // A climb can get stuck, though seldom; then it starts again.
      Arrays.stream(third).forEach(row -> Arrays.fill(row, UNCOVERED));
      missing = points * (points - 1) / 6;
      for (int left = STEPS_PER_PAIR * points * points; left > 0 && missing > 0; left--) {
        missing -= climb(third, random.nextInt(points), random);
      }
    } while (missing > 0);
    return third;
  }

  /** Adds a triple at a point, at the price of at most one other; returns the gain. */
  private static int climb(int[][] third, int a, SplittableRandom random) {
    int[] open = new int[third.length];
    int count = 0;
    for (int point = 0; point < third.length; point++) {
      if (point != a && third[a][point] == UNCOVERED) {
        open[count++] = point;
      }
    }
    if (count == 0) {
      return 0;
    }
    int first = random.nextInt(count);
    int b = open[first];
    int c = open[(first + 1 + random.nextInt(count - 1)) % count];
    int rival = third[b][c];
    if (rival != UNCOVERED) {
      set(third, rival, b, UNCOVERED);
      set(third, rival, c, UNCOVERED);
    }
    set(third, a, b, c);
    set(third, a, c, b);
    set(third, b, c, a);
    return rival == UNCOVERED ? 1 : 0;
  }

  private static void set(int[][] third, int a, int b, int c) {
    third[a][b] = c;
    third[b][a] = c;
  }

  /** A fixed multiple of the number of sets of four triples on six points. */
  private static int paschCount(int[][] third) {
    int count = 0;
    for (int a = 0; a < third.length; a++) {
      for (int b = 0; b < third.length; b++) {
        for (int c = 0; c < b; c++) {
          if (a != b && a != c && third[b][c] != a) {
            count += third[third[a][b]][third[a][c]] == third[b][c] ? 1 : 0;
          }
        }
      }
    }
    return count;
  }

  private static GraphBuilder blockGraph(int[][] third) {
    int points = third.length;
    int[][] triplesAt = new int[points][(points - 1) / 2];
    int[] filled = new int[points];
    GraphBuilder graph = Graph.builder(0);
    for (int a = 0; a < points; a++) {
      for (int b = a + 1; b < points; b++) {
        if (third[a][b] > b) {
          int triple = graph.addVertex();
          for (int point : new int[] {a, b, third[a][b]}) {
            triplesAt[point][filled[point]++] = triple;
          }
        }
      }
    }
    for (int[] triples : triplesAt) {
      addClique(graph, triples);
    }
    return graph;
  }
}
