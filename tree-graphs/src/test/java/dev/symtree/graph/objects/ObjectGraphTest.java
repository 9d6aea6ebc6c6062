package dev.symtree.graph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.graph.MutableNetwork;
import com.google.common.graph.MutableValueGraph;
import com.google.common.graph.NetworkBuilder;
import com.google.common.graph.ValueGraphBuilder;
import dev.symtree.core.Limit;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jobs on vertex objects, and the copies of other libraries' graphs. */
class ObjectGraphTest {
  private static final ObjectGraph<String> WHEEL =
      ObjectGraph.<String>builder()
          .directed(true)
          .addEdge("a", "b")
          .addEdge("b", "c")
          .addEdge("c", "a")
          .addVertex("hub")
          .build();

  @Test
  void resultsPrintWhatTheyHold() {
    Graph graph = GraphFamilies.generate("paley:order=13");
    SearchOptions hasty = SearchOptions.defaults().withMaxNodes(1);
    assertThat(WHEEL.canonize().toString()).startsWith("canonical form after ");
    assertThat(Graphs.canonize(graph, hasty).toString()).startsWith("UNDECIDED after ");
    assertThat(Graphs.automorphisms(graph).toString()).startsWith("group on 13 vertices");
    assertThat(Graphs.automorphisms(graph, hasty).toString())
        .startsWith("UNDECIDED, so far a group");
  }

  @Test
  void aMappingPointsFromTheReceiverToTheArgument() {
    // The numberings differ by a rotation, which is not its own inverse.
    ObjectGraph<String> words =
        ObjectGraph.<String>builder().directed(true).addEdge("x", "y").addEdge("y", "z").build();
    ObjectGraph<Integer> numbers =
        ObjectGraph.<Integer>builder().directed(true).addEdge(2, 3).addEdge(1, 2).build();
    ObjectIsomorphism<String, Integer> result = words.isomorphismTo(numbers);
    assertThat(result.verdict()).isEqualTo(Verdict.ISOMORPHIC);
    assertThat(result.mapping()).contains(Map.of("x", 1, "y", 2, "z", 3));
    assertThatThrownBy(() -> result.mapping().orElseThrow().remove("x"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(words.isomorphismTo(WHEEL).mapping()).isEmpty();

    List<String> order = words.canonize().order().orElseThrow();
    assertThat(order.stream().map(result.mapping().orElseThrow()::get))
        .containsExactlyElementsOf(numbers.canonize().order().orElseThrow());
    Graph form = words.canonize().form().orElseThrow().graph();
    assertThat(form.hasEdge(order.indexOf("x"), order.indexOf("y"))).isTrue();
  }

  @Test
  void theGroupSpeaksOfVertexObjects() {
    ObjectAutomorphisms<String> group = WHEEL.automorphisms();
    Map<String, String> rotation = Map.of("a", "b", "b", "c", "c", "a", "hub", "hub");
    assertThat(group.order()).isEqualTo(3);
    assertThat(group.orbits()).containsExactly(Set.of("a", "b", "c"), Set.of("hub"));
    assertThat(group.elements()).hasSize(3).contains(rotation).doesNotHaveDuplicates();
    assertThat(group.elements()).containsAll(group.generators());
    assertThat(group.elements()).contains(group.sample(new SplittableRandom(1)));
    assertThat(WHEEL.anyAutomorphism().isTrivial()).isFalse();
  }

  @Test
  void membershipTakesPartialMaps() {
    ObjectAutomorphisms<String> group = WHEEL.automorphisms();
    assertThat(group.contains(Map.of("a", "b", "b", "c", "c", "a"))).isTrue();
    assertThat(group.contains(Map.of("a", "b", "b", "a"))).isFalse();
    assertThat(group.contains(Map.of("a", "b"))).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> group.contains(Map.of("a", "q")))
        .withMessage("q is no vertex of this graph");
  }

  @Test
  void colorsReplaceEarlierOnes() {
    ObjectGraph<String> marked = WHEEL.withColors(Map.of("a", 1)::get);
    assertThat(marked.automorphisms().isTrivial()).isTrue();
    assertThat(marked.canonicalKey())
        .isEqualTo(WHEEL.withColors(Map.of("c", 1L)::get).canonicalKey())
        .isNotEqualTo(WHEEL.withColors(Map.of("a", 2)::get).canonicalKey());
    assertThat(marked.withColors(vertex -> "").numbered()).isEqualTo(WHEEL.numbered());
  }

  @Test
  void aRefusedCallAddsNothing() {
    ObjectGraphBuilder<String> builder = ObjectGraph.builder();
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addEdge("a", "b", new Object()));
    assertThatNullPointerException().isThrownBy(() -> builder.addEdge("a", null));
    assertThat(builder.build().vertices()).isEmpty();
  }

  @Test
  void budgetsShowInTheResults() {
    ObjectGraphBuilder<Integer> builder = ObjectGraph.builder();
    GraphFamilies.generate("multipede").forEachEdge(builder::addEdge);
    ObjectGraph<Integer> graph = builder.build();
    SearchOptions starved = SearchOptions.defaults().withMaxNodes(2);
    assertThat(graph.isomorphismTo(graph, starved).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(graph.automorphisms(starved).limit()).contains(Limit.NODES);
    assertThat(graph.canonize(starved).order()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void copiesGuavaGraphsAndValueGraphs(boolean directed) {
    MutableValueGraph<String, Integer> values =
        (directed ? ValueGraphBuilder.directed() : ValueGraphBuilder.undirected())
            .allowsSelfLoops(true)
            .build();
    values.putEdgeValue("a", "b", 5);
    values.putEdgeValue("b", "b", 7);
    values.addNode("alone");
    Graph plain = Graph.builder(3).directed(directed).addEdge(0, 1).addEdge(1, 1).build();
    assertThat(ObjectGraph.from(values).numbered())
        .isEqualTo(
            Graph.builder(3).directed(directed).addEdge(0, 1, "5").addEdge(1, 1, "7").build());
    assertThat(ObjectGraph.from(values, value -> null).numbered()).isEqualTo(plain);
    assertThat(ObjectGraph.from(values.asGraph()).numbered()).isEqualTo(plain);
    assertThat(ObjectGraph.from(values).vertices()).containsExactly("a", "b", "alone");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void copiesGuavaNetworks(boolean directed) {
    MutableNetwork<String, String> network =
        (directed ? NetworkBuilder.directed() : NetworkBuilder.undirected())
            .allowsParallelEdges(true)
            .build();
    network.addEdge("a", "b", "bus 1");
    network.addEdge("a", "b", "tram 1");
    assertThat(ObjectGraph.from(network).numbered()).isEqualTo(twoEdges(directed, "", ""));
    assertThat(ObjectGraph.from(network, edge -> edge.charAt(0)).numbered())
        .isEqualTo(twoEdges(directed, "b", "t"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void copiesJGraphTGraphsWithTheirWeights(boolean directed) {
    org.jgrapht.Graph<String, DefaultWeightedEdge> graph =
        (directed
                ? GraphTypeBuilder.<String, Object>directed()
                : GraphTypeBuilder.<String, Object>undirected())
            .allowingMultipleEdges(true)
            .weighted(true)
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    graph.addVertex("a");
    graph.addVertex("b");
    graph.setEdgeWeight(graph.addEdge("a", "b"), 2.5);
    graph.addEdge("a", "b");
    assertThat(JGraphTGraphs.from(graph).numbered()).isEqualTo(twoEdges(directed, "2.5", "1"));
    assertThat(JGraphTGraphs.from(graph, edge -> "").numbered())
        .isEqualTo(twoEdges(directed, "", ""));
    assertThat(JGraphTGraphs.from(new org.jgrapht.graph.AsUnweightedGraph<>(graph)).numbered())
        .isEqualTo(twoEdges(directed, "", ""));
  }

  private static Graph twoEdges(boolean directed, String label, String other) {
    return Graph.builder(2).directed(directed).addEdge(0, 1, label).addEdge(0, 1, other).build();
  }
}
