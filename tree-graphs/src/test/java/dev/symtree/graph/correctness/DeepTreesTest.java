package dev.symtree.graph.correctness;

import static com.google.common.math.BigIntegerMath.factorial;
import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static dev.symtree.graph.correctness.Constructions.shuffled;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees of hundreds or thousands of levels, and many alike parts, cost about their size. */
class DeepTreesTest {
  private static final Graph PETERSEN = Constructions.complement(triangular(5));

  /** Its two kinds of vertex look alike until one is individualized. */
  private static final Graph UNEVEN =
      Constructions.union(List.of(generate("cycle:vertices=5"), generate("cycle:vertices=6")));

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 600})
  void aSymmetricGraphHangsOnEachVertex(int vertices) {
    Graph graph = hanging(PETERSEN, rigidCubic(vertices));
    checkAllTasks(graph, BigInteger.valueOf(120).pow(vertices), 40L * vertices);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 100, 400})
  void theCellsOfTheHangingGraphAreNoOrbits(int vertices) {
    Graph graph = hanging(UNEVEN, rigidCubic(vertices));
    checkAllTasks(graph, BigInteger.valueOf(120).pow(vertices), 300L * vertices);
  }

  @Test
  void aCrownNeedsOneGuessForEachLevel() {
    GraphBuilder crown = Graph.builder(400);
    for (int pair = 0; pair < 200 * 200; pair++) {
      if (pair / 200 != pair % 200) {
        crown.addEdge(pair / 200, 200 + pair % 200);
      }
    }
    checkAllTasks(crown.build(), factorial(200).shiftLeft(1), 1000);
  }

  @Test
  void automorphismsAreGuessedFromCellsThatAreNoSingletons() {
    checkAllTasks(triangular(60), factorial(60), 400);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17})
  void manyHardComponentsKeepTheSquareRoot(int copies) {
    Graph part = generate("multipede:size=50");
    List<Graph> parts = IntStream.range(0, copies).mapToObj(seed -> shuffled(part, seed)).toList();
    Graph graph = Constructions.union(parts);
    // A named strategy gets the plain tree, in which a form of one part takes too many nodes.
    SearchOptions plain = ONE_THREAD.withStrategy("interleaved").withMaxNodes(copies * 5_000L);
    for (SearchOptions options : List.of(plain, ONE_THREAD.withMaxNodes(10L * copies))) {
      Checks.isomorphism(graph, shuffled(graph, 1), true, options);
    }
  }

  private static void checkAllTasks(Graph graph, BigInteger order, long maxNodes) {
    SearchOptions options = ONE_THREAD.withMaxNodes(maxNodes);
    Checks.group(shuffled(graph, 1), order, options);
    Checks.forms(shuffled(graph, 2), shuffled(graph, 3), true, options);
    Checks.isomorphism(shuffled(graph, 4), shuffled(graph, 5), true, options);
  }

  private static Graph rigidCubic(int vertices) {
    return IntStream.range(0, 100)
        .mapToObj(seed -> generate("random-regular:vertices=" + vertices + ",seed=" + seed))
        .filter(graph -> Graphs.automorphisms(graph).group().isTrivial())
        .findFirst()
        .orElseThrow();
  }

  /** Joins each vertex of a graph to all of its own copy of another. */
  private static Graph hanging(Graph part, Graph base) {
    GraphBuilder whole = Graph.builder(base.vertexCount());
    base.forEachEdge(whole::addEdge);
    for (int vertex = 0; vertex < base.vertexCount(); vertex++) {
      int first = whole.vertexCount();
      for (int i = 0; i < part.vertexCount(); i++) {
        whole.addEdge(vertex, whole.addVertex());
      }
      part.forEachEdge((from, to, label) -> whole.addEdge(first + from, first + to));
    }
    return whole.build();
  }

  /** The pairs of so many points, adjacent if they meet. */
  private static Graph triangular(int points) {
    List<Long> pairs = new ArrayList<>();
    GraphBuilder graph = Graph.builder(0);
    for (int first = 0; first < points; first++) {
      for (int second = 0; second < first; second++) {
        int vertex = graph.addVertex();
        pairs.add(1L << first | 1L << second);
        for (int other = 0; other < vertex; other++) {
          if ((pairs.get(other) & pairs.get(vertex)) != 0) {
            graph.addEdge(other, vertex);
          }
        }
      }
    }
    return graph.build();
  }

  private static Graph generate(String spec) {
    return GraphFamilies.generate(spec);
  }
}
