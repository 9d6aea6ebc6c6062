package dev.symtree.graph.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The group orders here are those that Traces reports. */
class PartnersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cycle:vertices=8                  | 16        | 128
          hypercube:dimension=5             | 3840      | 96
          paley:order=49                    | 2352      | 3528
          projective-plane:order=9          | 169827840 | 311040
          hadamard:order=16                 | 20643840  | 589824
          hadamard:order=24                 | 1520640   | 11520
          latin-square:order=4              | 192       | 1152
          latin-square:order=5              | 600       | 72
          steiner:points=13                 | 6         | 39
          random-regular:vertices=6         | 12        | 72
          grid:width=5,torus                | 200       | 50
          cfi:base=30                       | 65536     | 65536
          multipede:size=12,kind=shrunken   | 1         | 1
          multipede:size=12,kind=bypassed   | 1         | 1
          multipede:size=12,kind=reduced    | 1         | 1
          multipede:size=12,kind=plain      | 1         | 1
          """)
  void shuffleIsIsomorphicAndPartnerIsNot(String spec, long order, long orderOfPartner) {
    SearchOptions exact = SearchOptions.defaults().withExact(true).withThreads(1);
    Graph graph = GraphFamilies.generate(spec);
    Graph shuffled = GraphFamilies.generate(spec + ",shuffle=1");
    Graph partner = GraphFamilies.generate(spec + ",partner,shuffle=2");
    assertThat(shuffled).isNotEqualTo(graph);
    assertThat(partner.edgeCount()).isEqualTo(graph.edgeCount());
    assertThat(Graphs.isomorphism(graph, shuffled, exact).verdict()).isEqualTo(Verdict.ISOMORPHIC);
    assertThat(Graphs.isomorphism(graph, partner, exact).verdict())
        .isEqualTo(Verdict.NOT_ISOMORPHIC);
    assertThat(Graphs.automorphisms(graph, exact).group().order()).isEqualTo(order);
    assertThat(Graphs.automorphisms(partner, exact).group().order()).isEqualTo(orderOfPartner);
  }
}
