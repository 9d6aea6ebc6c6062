package dev.symtree.graph.correctness;

import static com.google.common.math.BigIntegerMath.factorial;
import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphBuilder;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.PermutationGroup;
import dev.symtree.graph.correctness.SymmetricGraphs.Pair;
import dev.symtree.graph.family.GraphFamilies;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past the reach of brute force: answers known by construction, and methods that must agree. */
class LargeGraphsTest {
  @Test
  void allMethodsAgreeUnderRelabelling() {
    Seeds.forEach(
        96,
        seed -> {
          Pair pair = SymmetricGraphs.pair(Mix.of(seed), 20 + (int) (seed % 7) * 15, seed);
          Graph graph = pair.first();
          Graph twin = Constructions.shuffled(graph, ~seed);
          SearchOptions options = SearchOptions.defaults().withSeed(seed);
          boolean same = Graphs.isomorphism(graph, pair.second()).mapping().isPresent();
          PermutationGroup group = Graphs.automorphisms(twin).group();
          Checks.forms(graph, twin, true, options);
          Checks.forms(graph, pair.second(), same, options);
          for (SearchOptions variant : List.of(options, options.withReductions(false))) {
            Checks.isomorphism(graph, twin, true, variant);
            Checks.isomorphism(graph, pair.second(), same, variant.withExact(seed % 3 == 0));
            Checks.group(graph, group.order(), variant.withExact(seed % 3 == 1));
            Checks.anyAutomorphism(graph, !group.isTrivial(), variant);
          }
          for (String strategy : Checks.installed(AutomorphismStrategy.class)) {
            PermutationGroup again =
                Checks.group(twin, group.order(), options.withStrategy(strategy));
            assertThat(again.orbits()).isEqualTo(group.orbits());
          }
        });
  }

  /** A connected base with n vertices and m edges gives 2^(m - n + 1) flips, twisted or not. */
  @ParameterizedTest
  @CsvSource({"4", "10", "24"})
  void aTwistInACaiFurerImmermanGraphIsSeen(int base) {
    Seeds.forEach(
        2,
        seed -> {
          String spec = "cfi:base=" + base + ",seed=" + seed;
          Graph plain = decorated(GraphFamilies.generate(spec), seed);
          Graph twisted = decorated(GraphFamilies.generate(spec + ",partner,shuffle=1"), seed);
          Checks.isomorphism(plain, twisted, false, ONE_THREAD.withExact(true));
          Checks.forms(plain, twisted, false, ONE_THREAD);
          Checks.forms(plain, Constructions.shuffled(plain, seed), true, ONE_THREAD);
          BigInteger order = Graphs.automorphisms(plain).group().order();
          assertThat(order.getLowestSetBit()).isGreaterThanOrEqualTo(base / 2 + 1);
          Checks.group(twisted, order, ONE_THREAD.withExact(true));
        });
  }

  /** Few or many components, small or large, which refinement cannot tell apart. */
  @ParameterizedTest
  @CsvSource({
    "latin-square:order=4, 2, 1",
    "latin-square:order=4, 11, 9",
    "cfi:base=12, 2, 2",
    "cfi:base=12, 15, 3",
    "multipede:size=9, 3, 2"
  })
  void equalComponentsMakeWreathProducts(String spec, int plainCount, int partnerCount) {
    Seeds.forEach(
        2,
        seed -> {
          Graph plain = decorated(GraphFamilies.generate(spec), seed);
          Graph partner = decorated(GraphFamilies.generate(spec + ",partner"), seed);
          Graph graph = copies(plain, plainCount, partner, partnerCount, seed);
          Graph same = copies(partner, partnerCount, plain, plainCount, ~seed);
          Graph other = copies(plain, plainCount - 1, partner, partnerCount + 1, seed);
          SearchOptions options = ONE_THREAD.withSeed(seed);
          Checks.group(
              graph, wreath(plain, plainCount).multiply(wreath(partner, partnerCount)), options);
          Checks.isomorphism(graph, same, true, options);
          Checks.isomorphism(graph, other, false, options);
          Checks.forms(graph, same, true, options);
          Checks.forms(graph, other, false, options);
        });
  }

  private static Graph copies(Graph one, int count, Graph other, int otherCount, long seed) {
    List<Graph> parts = new ArrayList<>(Collections.nCopies(count, one));
    parts.addAll(Collections.nCopies(otherCount, other));
    return Constructions.shuffled(Constructions.union(parts), seed);
  }

  private static BigInteger wreath(Graph component, int count) {
    return Graphs.automorphisms(component).group().order().pow(count).multiply(factorial(count));
  }

  /** For odd seeds, each edge becomes two arcs with labels that depend on the degrees alone. */
  private static Graph decorated(Graph graph, long seed) {
    if (seed % 2 == 0) {
      return graph;
    }
    GraphBuilder arcs = Graph.builder(graph.vertexCount()).directed(true);
    graph.forEachEdge(
        (from, to, label) -> {
          arcs.addEdge(from, to, "from " + graph.degree(from));
          arcs.addEdge(to, from, "from " + graph.degree(to));
        });
    return arcs.build();
  }
}
