package dev.symtree.graph.correctness;

import static com.google.common.math.BigIntegerMath.factorial;
import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kinds of input on which solvers are known to go wrong. */
class PitfallsTest {
  @ParameterizedTest
  @CsvSource({
    "random-regular:vertices=60, 1",
    "cycle:vertices=97, 194",
    "paley:order=25, 600",
    "hypercube:dimension=6, 46080",
    "projective-plane:order=4, 241920",
    "hadamard:order=12, 380160",
    "multipede:size=10, 1"
  })
  void regularGraphsHaveTheirKnownOrders(String spec, long order) {
    hasOrder(GraphFamilies.generate(spec), BigInteger.valueOf(order));
  }

  @Test
  void graphsWithoutVerticesOrEdges() {
    for (int size = 0; size < 5; size++) {
      hasOrder(Graph.builder(size).build(), factorial(size));
      areDifferent(Graph.builder(size).build(), Graph.builder(size + 1).build());
      areDifferent(Graph.builder(size).build(), Graph.builder(size).directed(true).build());
    }
    hasOrder(Graph.builder(5).addEdge(1, 3).build(), BigInteger.valueOf(12));
  }

  @Test
  void ordersPastLongAndDoubleAreExact() {
    hasOrder(GraphFamilies.generate("complete-graph:vertices=27"), factorial(27));
    Checks.group(Graph.builder(200).build(), factorial(200), ONE_THREAD);
  }

  @Test
  void cyclesOfDifferentLengthsAreNotSwapped() {
    hasOrder(cycles(4, 8, 4), BigInteger.valueOf(8 * 8 * 2 * 16));
    hasOrder(Constructions.complement(cycles(3, 5, 3, 3)), BigInteger.valueOf(216 * 6 * 10));
    areDifferent(cycles(3, 3, 6), cycles(3, 4, 5));
  }

  @Test
  void layersOfADagKeepTheirDirection() {
    // One source for each row and each column of a 3 by 3 grid of sinks; then the columns turned.
    GraphBuilder forwards = Graph.builder(15).directed(true);
    GraphBuilder mixed = Graph.builder(15).directed(true);
    for (int cell = 0; cell < 9; cell++) {
      forwards.addEdge(9 + cell / 3, cell).addEdge(12 + cell % 3, cell);
      mixed.addEdge(9 + cell / 3, cell).addEdge(cell, 12 + cell % 3);
    }
    hasOrder(forwards.build(), BigInteger.valueOf(72));
    hasOrder(mixed.build(), BigInteger.valueOf(36));
    areDifferent(forwards.build(), mixed.build());
  }

  @Test
  void aCyclicDesignHasItsMultipliers() {
    GraphBuilder fano = Graph.builder(14);
    for (int line = 0; line < 7; line++) {
      fano.color(7 + line, "line");
      for (int offset : new int[] {0, 1, 3}) {
        fano.addEdge((line + offset) % 7, 7 + line);
      }
    }
    hasOrder(fano.build(), BigInteger.valueOf(168));
  }

  @Test
  void parallelEdgesCountButAreNotPermuted() {
    hasOrder(ring("aa", "a", "aa", "a", "aa", "a"), BigInteger.valueOf(6));
    hasOrder(ring("aaa", "aaa", "aaa"), BigInteger.valueOf(6));
    areDifferent(ring("aa", "aa", "a", "a"), ring("aa", "a", "aa", "a"));
    areDifferent(ring("aab", "abb", "c"), ring("aaa", "bbb", "c"));
    areSame(ring("ab", "ba", "c"), ring("ba", "c", "ba"));
  }

  @Test
  void labelsAreValuesWhateverTheirOrderOfAppearance() {
    areSame(ring("x", "y", "y", "z"), ring("z", "y", "y", "x"));
    areDifferent(ring("x", "y", "y"), ring("y", "x", "x"));
    areDifferent(ring("x", "x", "y"), ring("x", "x", "z"));
  }

  @Test
  void labelClassesMustMatchUnderOneMapping() {
    // Each label alone forms a 7-cycle in both graphs.
    areDifferent(twoCycles(2), twoCycles(3));
    hasOrder(twoCycles(2), BigInteger.valueOf(14));
  }

  @Test
  void textsThatLookAlikeStayApart() {
    List<String> texts =
        List.of("", " ", "1", "01", "Aa", "BB", "?", "\ud800", "\udc00", "é", "e\u0301", "\0");
    List<CanonicalKey> keys =
        texts.stream()
            .flatMap(
                text ->
                    List.of(
                        Graph.builder(2).addEdge(0, 0).color(0, text).color(1, "x"),
                        Graph.builder(2).addEdge(0, 1, text).color(1, "x"))
                        .stream())
            .map(graph -> Graphs.canonicalForm(graph.build()).key())
            .toList();
    assertThat(keys).doesNotHaveDuplicates();
    for (CanonicalKey key : keys) {
      assertThat(CanonicalKey.parse(key.toString())).isEqualTo(key).hasSameHashCodeAs(key);
      assertThat(CanonicalKey.fromBytes(key.toBytes())).isEqualByComparingTo(key);
    }
  }

  @Test
  void longPathsNeedNoDeepStack() {
    Graph path = GraphFamilies.generate("path:vertices=50000");
    Graph twin = Constructions.shuffled(path, 1);
    Checks.group(twin, BigInteger.TWO, ONE_THREAD);
    areSame(path, twin);
  }

  private static Graph cycles(int... lengths) {
    return Constructions.union(
        IntStream.of(lengths)
            .mapToObj(n -> GraphFamilies.generate("cycle:vertices=" + n))
            .toList());
  }

  /** A cycle with one edge for each letter of each bundle. */
  private static Graph ring(String... bundles) {
    GraphBuilder ring = Graph.builder(bundles.length);
    for (int vertex = 0; vertex < bundles.length; vertex++) {
      for (String label : bundles[vertex].split("")) {
        ring.addEdge(vertex, (vertex + 1) % bundles.length, label);
      }
    }
    return ring.build();
  }

  private static Graph twoCycles(int blueStep) {
    GraphBuilder graph = Graph.builder(7);
    for (int vertex = 0; vertex < 7; vertex++) {
      graph.addEdge(vertex, (vertex + 1) % 7, "red");
      graph.addEdge(vertex, (vertex + blueStep) % 7, "blue");
    }
    return graph.build();
  }

  private static void hasOrder(Graph graph, BigInteger order) {
    for (String strategy : Checks.installed(AutomorphismStrategy.class)) {
      SearchOptions options = ONE_THREAD.withStrategy(strategy);
      Checks.group(graph, order, options);
      Checks.group(Constructions.shuffled(graph, 1), order, options.withReductions(false));
    }
    areSame(graph, Constructions.shuffled(graph, 2));
  }

  private static void areSame(Graph first, Graph second) {
    compare(first, second, true);
  }

  private static void areDifferent(Graph first, Graph second) {
    compare(first, second, false);
  }

  private static void compare(Graph first, Graph second, boolean isomorphic) {
    Checks.isomorphism(first, second, isomorphic, ONE_THREAD);
    Checks.isomorphism(first, second, isomorphic, ONE_THREAD.withReductions(false));
    Checks.forms(first, second, isomorphic, ONE_THREAD);
  }
}
