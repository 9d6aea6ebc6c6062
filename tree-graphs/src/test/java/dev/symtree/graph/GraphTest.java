package dev.symtree.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
  private record Edge(int from, int to, String label) {}

  private static final Comparator<Edge> ORDER =
      Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to).thenComparing(Edge::label);
  private static final List<String> VALUES = List.of("", "b", "a", "10");

  @Test
  void tellsWhetherItsNamesCountOn() {
    assertThat(Graph.builder(2).build().numberedFrom()).hasValue(0);
    assertThat(Graph.builder(2).numberedFrom(7).build().numberedFrom()).hasValue(7);
    assertThat(Graph.builder(2).names(List.of("a", "b")).build().numberedFrom()).isEmpty();
  }

  @Test
  void holdsWhatWasAddedInAnyOrderAndUnderAnyRelabelling() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      int order = 1 + random.nextInt(7);
      boolean directed = random.nextBoolean();
      int labelKinds = 1 + random.nextInt(VALUES.size());
      List<Edge> edges = new ArrayList<>();
      for (int left = random.nextInt(12); left > 0; left--) {
        String label = VALUES.get(random.nextInt(labelKinds));
        edges.add(new Edge(random.nextInt(order), random.nextInt(order), label));
      }
      List<String> colors = random.ints(order, 0, 3).mapToObj(VALUES::get).toList();
      int[] identity = IntStream.range(0, order).toArray();
      Graph graph = build(directed, edges, colors, identity);

      List<Edge> expected =
          edges.stream()
              .map(e -> directed || e.from <= e.to ? e : new Edge(e.to, e.from, e.label))
              .sorted(ORDER)
              .toList();
      assertThat(edgesOf(graph)).isEqualTo(expected);
      assertThat(graph.edgeCount()).isEqualTo(edges.size());
      assertThat(graph.hasLoops()).isEqualTo(edges.stream().anyMatch(e -> e.from == e.to));
      assertThat(graph.hasEdgeLabels()).isEqualTo(edges.stream().anyMatch(e -> !e.label.isEmpty()));
      assertThat(graph.hasParallelEdges())
          .isEqualTo(
              expected.stream().map(e -> e.from * 9 + e.to).distinct().count() < edges.size());
      assertThat(graph.withoutRepeatedEdges())
          .isEqualTo(build(directed, List.copyOf(new HashSet<>(expected)), colors, identity));
      assertThat(graph.withoutRepeatedEdges().edgeCount()).isEqualTo(Set.copyOf(expected).size());

      int[] images = identity.clone();
      Collections.shuffle(Ints.asList(images), random);
      Collections.shuffle(edges, random);
      Graph moved = build(directed, edges, colors, images);
      assertThat(graph.relabel(images)).isEqualTo(moved).hasSameHashCodeAs(moved);
    }
  }

  private static Graph build(
      boolean directed, List<Edge> edges, List<String> colors, int[] images) {
    GraphBuilder builder = Graph.builder(images.length).directed(directed);
    edges.forEach(edge -> builder.addEdge(images[edge.from], images[edge.to], edge.label));
    for (int vertex = 0; vertex < images.length; vertex++) {
      builder.color(images[vertex], colors.get(vertex));
    }
    return builder.build();
  }

  private static List<Edge> edgesOf(Graph graph) {
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge((from, to, label) -> edges.add(new Edge(from, to, label)));
    return edges;
  }

  @Test
  void valuesCountForEqualityAndNamesDoNot() {
    Graph red = Graph.builder(2).color(0, "red").build();
    Graph named = Graph.builder(2).color(0, "red").names(List.of("x", "y")).build();
    assertThat(red).isEqualTo(named).isNotEqualTo(Graph.builder(2).color(0, "blue").build());
    assertThat(Graph.builder(2).color(0, "red").color(0, "").build().hasVertexColors()).isFalse();
    assertThat(named.name(1)).isEqualTo("y");
    assertThat(named.relabel(new int[] {1, 0}).name(1)).isEqualTo("1");
  }

  @Test
  void namesTheBadValue() {
    assertThatThrownBy(() -> Graph.builder(2).addEdge(0, 2)).hasMessageContaining("no vertex 2");
    assertThatThrownBy(() -> Graph.builder(2).build().relabel(new int[] {1, 1}))
        .hasMessageContaining("vertex 1 goes to 1");
    assertThatThrownBy(() -> Graph.builder(2).names(List.of("x")).build())
        .hasMessageContaining("2 vertices");
  }
}
