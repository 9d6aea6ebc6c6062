package dev.symtree.graph.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Limit;
import dev.symtree.core.PluginException;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchWithRulesTest {
  private static final GraphOptions EXACT =
      GraphOptions.defaults().withSearch(SearchOptions.defaults().withExact(true).withThreads(1));

  /** Each has a partner that refinement does not tell from it. */
  private static final List<String> PAIRS =
      List.of(
          "cycle:vertices=12",
          "hypercube:dimension=4",
          "latin-square:order=5",
          "steiner:points=13",
          "hadamard:order=16",
          "cfi:base=8",
          "multipede:size=8",
          "random-regular:vertices=80");

  private static List<GraphOptions> installedRules() {
    List<GraphOptions> all = new ArrayList<>();
    Plugins.installed().all(CellSelector.class).forEach(each -> all.add(EXACT.withSelector(each)));
    Plugins.installed()
        .all(VertexInvariant.class)
        .forEach(each -> all.add(EXACT.withInvariant(each)));
    all.add(EXACT.withSelector("most-joined:ties=smallest").withInvariant("distances:radius=2"));
    return all;
  }

  @Test
  void everyRuleGivesTheAnswersOfTheDefault() {
    Random random = new Random(1);
    for (String spec : PAIRS) {
      Graph graph = GraphFamilies.generate(spec);
      Graph partner = GraphFamilies.generate(spec + ",partner");
      for (GraphOptions options : installedRules()) {
        assertSolves(graph, options, random);
        assertThat(Graphs.isomorphism(graph, partner, options).verdict())
            .isEqualTo(Verdict.NOT_ISOMORPHIC);
        assertThat(key(graph, options)).isNotEqualTo(key(partner, options));
      }
    }
  }

  @Test
  void alsoWithDirectionLabelsColoursAndLoops() {
    Random random = new Random(2);
    for (int round = 0; round < 8; round++) {
      Graph lift = randomLift(random);
      installedRules().forEach(options -> assertSolves(lift, options, random));
    }
  }

  @Test
  void bothKindsChangeTheTree() {
    Graph square = GraphFamilies.generate("latin-square:order=10,moves=1000");
    assertThat(nodes(square, EXACT.withInvariant("none"))).isGreaterThan(100);
    assertThat(nodes(square, EXACT.withInvariant("cliques"))).isZero();
    Graph plane = GraphFamilies.generate("projective-plane:order=7");
    assertThat(nodes(plane, EXACT.withSelector("first-smallest")))
        .isNotEqualTo(nodes(plane, EXACT.withSelector("first-largest")));
  }

  @Test
  void aKeyNamesItsRulesAndEqualsNoOther() {
    // Even where no search is needed, and where a selector and an invariant share a name.
    for (Graph graph : List.of(Graph.builder(0).build(), GraphFamilies.generate("cfi:base=4"))) {
      List<GraphOptions> all = installedRules();
      all.add(EXACT);
      all.add(EXACT.withSelector("most-joined:ties=largest"));
      all.add(EXACT.withSelector(Homemade.selector(cells -> cells.openCells()[0])));
      all.add(EXACT.withInvariant(Homemade.byVertex((cells, vertex) -> 0)));
      List<CanonicalKey> keys = new ArrayList<>();
      for (GraphOptions options : all) {
        keys.add(key(graph, options));
        keys.add(key(graph, options.withForm(2)));
      }
      assertThat(keys)
          .doesNotHaveDuplicates()
          .allSatisfy(key -> assertThat(CanonicalKey.parse(key.toString())).isEqualTo(key));
      CanonicalKey key = key(graph, EXACT.withInvariant("distances"));
      assertThat(new String(key.toBytes(), StandardCharsets.ISO_8859_1))
          .contains("distances:radius=4");
      assertThat(key(graph, EXACT.withInvariant(" distances:radius=4"))).isEqualTo(key);
    }
  }

  @Test
  void aFaultIsAnErrorThatNamesThePlugin() {
    Graph graph = GraphFamilies.generate("hypercube:dimension=6");
    Graph other = GraphFamilies.generate("hypercube:dimension=6,shuffle=1");
    for (GraphOptions options :
        List.of(
            EXACT.withSelector(Homemade.selector(cells -> -1)),
            EXACT.withSelector(Homemade.selector(cells -> cells.size(1))),
            EXACT.withSelector(Homemade.selector(Homemade::cellOfLeastVertex)),
            EXACT.withInvariant(Homemade.invariant(cells -> new long[1])),
            EXACT.withInvariant(Homemade.byVertex((cells, vertex) -> vertex % 2)),
            EXACT.withInvariant(Homemade.byVertex((cells, vertex) -> 1 / cells.depth())))) {
      List<Runnable> calls =
          List.of(
              () -> Graphs.isomorphism(graph, other, options),
              () -> Graphs.automorphisms(graph, options),
              () -> Graphs.canonize(graph, options.withForm(2)));
      for (Runnable call : calls) {
        assertThatThrownBy(call::run)
            .isInstanceOf(PluginException.class)
            .hasMessageMatching("the (cell selector|vertex invariant) 'homemade' .*");
      }
    }
  }

  @Test
  void oneThatDependsOnNumbersCausesNoFalseMatch() {
    Random dice = new Random(3);
    List<GraphOptions> faulty =
        List.of(
            EXACT.withSelector(Homemade.selector(Homemade::cellOfLeastVertex)),
            EXACT.withSelector(
                Homemade.selector(
                    cells -> cells.openCells()[dice.nextInt(cells.openCells().length)])),
            EXACT.withInvariant(Homemade.byVertex((cells, vertex) -> vertex)),
            EXACT.withInvariant(Homemade.byVertex((cells, vertex) -> vertex % 2)));
    for (String spec : PAIRS) {
      Graph graph = GraphFamilies.generate(spec);
      Graph partner = GraphFamilies.generate(spec + ",partner");
      for (GraphOptions options : faulty) {
        unlessBlamed(
            () -> assertThat(Graphs.isomorphism(graph, partner, options).mapping()).isEmpty());
        unlessBlamed(() -> assertThat(key(graph, options)).isNotEqualTo(key(partner, options)));
        unlessBlamed(
            () ->
                assertThat(Graphs.automorphisms(graph, options).group().generators())
                    .allSatisfy(
                        each -> assertThat(graph.relabel(each.toArray())).isEqualTo(graph)));
      }
    }
  }

  @Test
  void aPluginThatChecksTheBudgetIsStopped() {
    GraphOptions brief = EXACT.withSearch(EXACT.search().withTimeout(Duration.ofMillis(50)));
    Graph graph = GraphFamilies.generate("paley:order=13");
    for (GraphOptions options :
        List.of(
            brief.withSelector(Homemade.selector(SearchWithRulesTest::spin)),
            brief.withInvariant(Homemade.invariant(cells -> new long[spin(cells)])))) {
      assertThat(Graphs.automorphisms(graph, options).limit()).contains(Limit.TIME);
      assertThat(Graphs.canonize(graph, options.withForm(2)).limit()).contains(Limit.TIME);
    }
  }

  @Test
  void aBadSpecIsRefusedAtOnce() {
    assertThatThrownBy(() -> EXACT.withSelector("triangles"))
        .hasMessageStartingWith("unknown cell selector 'triangles'; known: first, ");
    assertThatThrownBy(() -> EXACT.withInvariant("distances:radius=0"))
        .hasMessageContaining("radius must be");
  }

  private static void unlessBlamed(Runnable check) {
    try {
      check.run();
    } catch (PluginException e) {
      assertThat(e).hasMessageContaining("'homemade'");
    }
  }

  private static int spin(Cells cells) {
    while (true) {
      cells.checkBudget();
    }
  }

  private static void assertSolves(Graph graph, GraphOptions options, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(order, random);
    Graph copy = graph.relabel(order.stream().mapToInt(Integer::intValue).toArray());
    String rules = options.selector() + " " + options.invariant();
    assertThat(Graphs.isomorphism(graph, copy, options).mapping()).as(rules).isPresent();
    assertThat(Graphs.automorphisms(copy, options).group().order())
        .as(rules)
        .isEqualTo(Graphs.automorphisms(graph, EXACT).group().order());
    for (int form = 1; form <= 2; form++) {
      assertThat(key(copy, options.withForm(form)))
          .as(rules)
          .isEqualTo(key(graph, options.withForm(form)));
    }
  }

  /** Orbits of a rotation, joined by random shifts. */
  private static Graph randomLift(Random random) {
    int orbits = 2 + random.nextInt(4);
    int length = 5 + random.nextInt(8);
    GraphBuilder lift = Graph.builder(orbits * length).directed(random.nextBoolean());
    for (int join = 0; join < 2 * orbits; join++) {
      int from = random.nextInt(orbits) * length;
      int to = random.nextInt(orbits) * length;
      int shift = random.nextInt(length);
      String label = random.nextBoolean() ? "a" : "b";
      for (int i = 0; i < length; i++) {
        lift.addEdge(from + i, to + (i + shift) % length, label).color(i, "first");
      }
    }
    return lift.build();
  }

  private static CanonicalKey key(Graph graph, GraphOptions options) {
    return Graphs.canonize(graph, options).form().orElseThrow().key();
  }

  private static long nodes(Graph graph, GraphOptions options) {
    return Graphs.automorphisms(graph, options).cost().nodesExplored();
  }
}
