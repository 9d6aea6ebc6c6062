package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Constructions.shuffled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Node counts on hard graphs. The ceilings leave room for tuning, but not for a lost idea. */
class SearchCostTest {
  private static final SearchOptions EXACT = Checks.ONE_THREAD.withExact(true);

  @ParameterizedTest
  @CsvSource({
    "multipede:size=80, 15000, 20000",
    "cfi:base=100, 3500, 3000",
    "steiner:points=31, 1000, 1000",
    "'latin-square:order=16,moves=50', 1600, 1400",
    "hadamard:order=64, 500, 3000",
    "projective-plane:order=16, 1000, 35000"
  })
  void proofsStayCheap(String spec, long toTellApart, long forTheGroup) {
    Graph graph = shuffled(GraphFamilies.generate(spec), 1);
    Graph partner = shuffled(GraphFamilies.generate(spec + ",partner"), 2);
    GraphIsomorphism different = Graphs.isomorphism(graph, partner, EXACT);
    GraphAutomorphisms group = Graphs.automorphisms(partner, EXACT);
    assertThat(different.verdict()).isEqualTo(Verdict.NOT_ISOMORPHIC);
    assertThat(group.limit()).isEmpty();
    assertThat(different.cost().nodesExplored()).isLessThan(toTellApart);
    assertThat(group.cost().nodesExplored()).isLessThan(forTheGroup);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hypercube:dimension=11", "hadamard:order=64", "paley:order=101"})
  void aReplayCostsOneNodeForEachGenerator(String spec) {
    GraphAutomorphisms result =
        Graphs.automorphisms(shuffled(GraphFamilies.generate(spec), 1), EXACT);
    int generators = result.group().generators().size();
    int firstPathAtMost = 16;
    assertThat(result.limit()).isEmpty();
    assertThat(result.cost().nodesExplored()).isLessThan(generators + firstPathAtMost);
  }

  @ParameterizedTest
  @ValueSource(strings = {"multipede:size=70", "projective-plane:order=16,partner"})
  void threadsChangeNeitherTheAnswerNorTheCount(String spec) {
    Graph first = shuffled(GraphFamilies.generate(spec), 1);
    Graph second = shuffled(first, 2);
    GraphIsomorphism alone = Graphs.isomorphism(first, second, Checks.ONE_THREAD);
    GraphIsomorphism shared = Graphs.isomorphism(first, second, Checks.ONE_THREAD.withThreads(3));
    assertThat(shared.mapping()).isPresent().isEqualTo(alone.mapping());
    assertThat(shared.cost().nodesExplored()).isEqualTo(alone.cost().nodesExplored());
  }
}
