package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Constructions.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.SearchOptions;
import dev.symtree.graph.CanonicalForm;
import dev.symtree.graph.Canonizer;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphCanonization;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.Means;
import dev.symtree.graph.family.GraphFamilies;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What version 2 adds to the tests that both versions share. */
class VersionTwoTest {
  private static final GraphOptions VERSION_2 = GraphOptions.defaults().withForm(2);

  @Test
  void aReusedCanonizerAgreesWithAFreshOneOnAnyRelabellingSeedAndThreads() {
    Canonizer reused = Canonizer.of(VERSION_2);
    Seeds.forEach(
        640,
        seed -> {
          // On both sides of the 64 vertices that fit into a word.
          Graph graph = SymmetricGraphs.graph(Mix.of(seed), 5 + (int) (seed * 37 % 140), seed);
          CanonicalForm form = reused.canonize(graph).form().orElseThrow();
          reused.key(SymmetricGraphs.graph(Mix.PLAIN, 20, seed));
          SearchOptions search =
              SearchOptions.defaults().withSeed(seed).withThreads(1 + (int) (seed % 3));
          Graph moved = shuffled(graph, seed);
          assertThat(Canonizer.of(VERSION_2.withSearch(search)).key(moved)).isEqualTo(form.key());
          assertThat(graph.relabel(form.labelling().toArray())).isEqualTo(form.graph());
        });
  }

  @ParameterizedTest
  @EnumSource
  void pinnedSamplesKeepTheirKeysUnderRelabelling(FormSamples samples) {
    Canonizer canonizer = Canonizer.of(VERSION_2);
    for (Graph graph : samples.graphs()) {
      assertThat(canonizer.key(shuffled(graph, 3))).isEqualTo(canonizer.key(graph));
    }
  }

  @Test
  void aGraphOfBitRowsIsTheBuiltOneInEveryWay() {
    Seeds.forEach(
        200,
        seed -> {
          Mix mix = new Mix(false, false, seed % 2 == 0, false, seed % 4 < 2);
          Graph built =
              SymmetricGraphs.graph(mix, 1 + (int) (seed % 64), seed).withoutRepeatedEdges();
          long[] rows = new long[built.vertexCount()];
          built.forEachEdge((from, to, label) -> rows[from] |= 1L << to);
          Graph fromBits = Graph.ofBitRows(rows, built.isDirected());
          assertThat(shuffled(fromBits, seed))
              .isEqualTo(shuffled(built, seed))
              .hasSameHashCodeAs(shuffled(built, seed));
          assertThat(fromBits.edgeCount()).isEqualTo(built.edgeCount());
          Checks.forms(fromBits, shuffled(built, seed), true, Checks.ONE_THREAD);
        });
  }

  @Test
  void bitRowsMustFit() {
    assertThatThrownBy(() -> Graph.ofBitRows(new long[] {0, 4}, false))
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> Graph.ofBitRows(new long[65], false)).hasMessageContaining("65 rows");
    assertThatThrownBy(() -> Graph.builder(65).build().neighborBits(0))
        .hasMessageContaining("65 vertices");
  }

  @Test
  void treesAndMostMoleculesNeedNoSearch() {
    for (String spec :
        List.of(
            "random-tree:vertices=60", "star-graph:vertices=30", "complete-graph:vertices=64")) {
      GraphCanonization result = Graphs.canonize(GraphFamilies.generate(spec), VERSION_2);
      assertThat(result.settledBy()).containsExactly(Means.REDUCTIONS);
    }
  }

  @Test
  void anUnknownVersionIsRefused() {
    assertThatThrownBy(() -> VERSION_2.withForm(3)).hasMessageContaining("no version 3");
  }
}
