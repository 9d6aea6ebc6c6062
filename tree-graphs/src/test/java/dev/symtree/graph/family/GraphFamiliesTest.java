package dev.symtree.graph.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import dev.symtree.core.Plugin;
import dev.symtree.core.Plugins;
import dev.symtree.core.TreeGenerator;
import dev.symtree.graph.Graph;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each construction to the counts that define it. No solver takes part. */
class GraphFamiliesTest {
  static Stream<String> families() {
    return Plugins.installed().all(GraphFamily.class).stream().map(Plugin::name);
  }

  @ParameterizedTest
  @MethodSource("families")
  void isSimpleRepeatableAndNoTreeFamily(String name) {
    Graph graph = GraphFamilies.generate(name + ":shuffle=4");
    assertThat(graph).isEqualTo(GraphFamilies.generate(name + ":shuffle=4"));
    assertThat(graph.hasLoops() || graph.hasParallelEdges()).isFalse();
    assertThat(Plugins.installed().all(TreeGenerator.class))
        .isNotEmpty()
        .noneMatch(trees -> trees.name().equals(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path:vertices=1                             | 1   | 0   | 0
          path:vertices=9                             | 9   | 8   | 1 2
          star-graph:vertices=9                       | 9   | 8   | 1 8
          complete-graph:vertices=7                   | 7   | 21  | 6
          cycle:vertices=7,partner                    | 7   | 7   | 2
          grid:width=4,height=3                       | 12  | 17  | 2 3 4
          grid:width=3,torus,partner                  | 9   | 18  | 4
          hypercube:dimension=6,partner               | 64  | 192 | 6
          cfi:base=12,partner                         | 120 | 180 | 3
          multipede:size=10,kind=plain                | 220 | 480 | 3 8
          random-regular:vertices=50,degree=7,partner | 50  | 175 | 7
          random-regular:vertices=9,degree=8          | 9   | 36  | 8
          sparse-random:vertices=6,degree=100         | 6   | 15  | 5
          sparse-random:vertices=6,degree=0           | 6   | 0   | 0
          """)
  void hasTheRightSizeAndDegrees(String spec, int vertices, int edges, String degrees) {
    Graph graph = GraphFamilies.generate(spec);
    assertThat(graph.vertexCount()).isEqualTo(vertices);
    assertThat(graph.edgeCount()).isEqualTo(edges);
    assertThat(Ints.join(" ", degrees(graph))).isEqualTo(degrees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paley:order=29                        | 29  | 14 | 6  | 7
          paley:order=125                       | 125 | 62 | 30 | 31
          paley:order=81,partner                | 81  | 40 | 19 | 20
          latin-square:order=6,partner          | 36  | 15 | 6  | 6
          latin-square:order=7,partner          | 49  | 18 | 7  | 6
          latin-square:order=9,moves=100,seed=2 | 81  | 24 | 9  | 6
          steiner:points=21                     | 70  | 27 | 12 | 9
          steiner:points=13,partner             | 26  | 15 | 8  | 9
          """)
  void isStronglyRegular(String spec, int vertices, int degree, int lambda, int mu) {
    Graph graph = GraphFamilies.generate(spec + ",shuffle=1");
    assertThat(graph.vertexCount()).isEqualTo(vertices);
    assertThat(degrees(graph)).containsExactly(degree);
    assertThat(commonNeighbors(graph, vertices, true)).containsExactly(lambda);
    assertThat(commonNeighbors(graph, vertices, false)).containsExactly(mu);
  }

  @ParameterizedTest
  @CsvSource({"2,false", "8,false", "9,false", "9,true", "16,true", "27,true", "32,true"})
  void twoPointsOfAPlaneLieOnOneLine(int order, boolean partner) {
    Graph graph = GraphFamilies.generate("projective-plane:order=" + order + ",partner=" + partner);
    int points = order * order + order + 1;
    assertThat(graph.vertexCount()).isEqualTo(2 * points);
    assertThat(degrees(graph)).containsExactly(order + 1);
    assertThat(commonNeighbors(graph, points, false)).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({"2,false", "12,false", "28,false", "36,false", "52,false", "16,true", "40,true"})
  void rowsOfAHadamardMatrixAreOrthogonal(int order, boolean partner) {
    Graph graph = GraphFamilies.generate("hadamard:order=" + order + ",partner=" + partner);
    assertThat(degrees(graph)).containsExactly(order);
    assertThat(commonNeighbors(graph, 2 * order, false)).containsExactly(0, order / 2);
  }

  @Test
  void randomGraphsHaveTheExpectedShape() {
    int vertices = 100_000;
    Graph tree = GraphFamilies.generate("random-tree:vertices=" + vertices);
    assertThat(tree.edgeCount()).isEqualTo(vertices - 1);
    assertThat(IntStream.range(1, vertices).allMatch(v -> tree.neighbor(v, 0) < v)).isTrue();
    // A uniformly random tree has n/e leaves.
    assertThat(IntStream.range(0, vertices).filter(v -> tree.degree(v) == 1).count())
        .isBetween(36_300L, 37_300L);
    assertThat(GraphFamilies.generate("sparse-random:degree=4,vertices=" + vertices).edgeCount())
        .isBetween(198_000, 202_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paley:order=21                     | prime or a power
          paley:order=13,partner             | such as 49
          projective-plane:order=8,partner   | such as 9
          hadamard:order=6                   | order 6
          steiner:points=11                  | 1 or 3 modulo 6
          cfi:base=5                         | even
          grid:partner                       | only a torus
          random-regular:vertices=5,degree=3 | no graph has
          random-regular:vertices=4,partner  | no partner
          complete-graph:vertices=1000000    | too many
          """)
  void refusesWhatDoesNotExist(String spec, String cause) {
    assertThatThrownBy(() -> GraphFamilies.generate(spec))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  private static int[] degrees(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(graph::degree).distinct().sorted().toArray();
  }

  /** How many neighbours the adjacent, or the non-adjacent, pairs of the first vertices share. */
  private static Set<Integer> commonNeighbors(Graph graph, int vertices, boolean adjacent) {
    Set<Integer> counts = new TreeSet<>();
    for (int a = 0; a < vertices; a++) {
      int[] shared = new int[graph.vertexCount()];
      for (int i = 0; i < graph.degree(a); i++) {
        int middle = graph.neighbor(a, i);
        for (int j = 0; j < graph.degree(middle); j++) {
          shared[graph.neighbor(middle, j)]++;
        }
      }
      for (int b = 0; b < a; b++) {
        if (graph.hasEdge(a, b) == adjacent) {
          counts.add(shared[b]);
        }
      }
    }
    return counts;
  }
}
