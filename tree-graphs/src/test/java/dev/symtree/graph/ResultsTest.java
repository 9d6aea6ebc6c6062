package dev.symtree.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.core.Answer;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.family.GraphFamilies;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keys and results claim no more than is known. */
class ResultsTest {
  private static final Graph PALEY = GraphFamilies.generate("paley:order=13");

  @Test
  void everyTruncatedKeyIsRefused() {
    Graph labelled =
        Graph.builder(200).directed(true).addEdge(0, 199, "x").addEdge(3, 3).color(1, "é").build();
    for (Graph graph : List.of(PALEY, labelled, GraphFamilies.generate("cycle:vertices=90"))) {
      for (int version = 1; version <= 2; version++) {
        CanonicalKey key = Canonizer.of(GraphOptions.defaults().withForm(version)).key(graph);
        String text = key.toString();
        assertThat(CanonicalKey.parse(text)).isEqualTo(key);
        for (int length = "symtree:".length(); length < text.length(); length++) {
          String cut = text.substring(0, length);
          assertThatThrownBy(() -> CanonicalKey.parse(cut))
              .isInstanceOf(IllegalArgumentException.class)
              .hasMessageContaining("cut short");
        }
        assertThatThrownBy(() -> CanonicalKey.parse(text + "AAAA"))
            .hasMessageContaining("after its end");
      }
    }
  }

  @Test
  void theDigestIsTheSha256OfTheBytes() throws NoSuchAlgorithmException {
    CanonicalKey key = Graphs.canonicalForm(PALEY).key();
    byte[] expected = MessageDigest.getInstance("SHA-256").digest(key.toBytes());
    assertThat(key.digest()).isEqualTo(HexFormat.of().formatHex(expected));
  }

  @Test
  void anotherStrategyNamedAutoDoesNotPassForTheDefault() {
    SearchOptions options = SearchOptions.defaults().withStrategy(new FirstLeaf());
    Graph rigid = Graph.builder(2).color(0, "red").build();
    CanonicalKey key = Graphs.canonize(rigid, options).form().orElseThrow().key();
    assertThat(key).isNotEqualTo(Graphs.canonicalForm(rigid).key());
    assertThat(CanonicalKey.fromBytes(key.toBytes())).isEqualTo(key);
  }

  @Test
  void aGroupSearchThatRanOutClaimsNoProofAndNoOrder() {
    SearchOptions oneNode = SearchOptions.defaults().withMaxNodes(1);
    for (GraphAutomorphisms cut :
        List.of(Graphs.anyAutomorphism(PALEY, oneNode), Graphs.automorphisms(PALEY, oneNode))) {
      assertThat(cut.errorBound()).isEqualTo(1);
      assertThat(cut.order()).isEmpty();
    }
    assertThat(Graphs.anyAutomorphism(PALEY).order()).isEmpty();
    assertThat(Graphs.automorphisms(PALEY).order()).contains(BigInteger.valueOf(78));
  }

  @Test
  void aWrongMappingIsAFaultUnlessTheNumbersOfTypesMeantDifferentThings() {
    Graph path = Graph.builder(3).addEdge(0, 1).addEdge(1, 2).build();
    assertThatThrownBy(() -> Graphs.checkedMapping(path, path, new int[] {1, 0, 2}))
        .isInstanceOf(IllegalStateException.class);

    // Each has two kinds of parallel edges, which get the same two numbers in both.
    Graph twoAndFive = parallel(2, 5);
    Graph threeAndFour = parallel(3, 4);
    assertThat(Graphs.checkedMapping(twoAndFive, threeAndFour, new int[] {0, 1, 2})).isNull();
    assertThat(Graphs.isomorphism(twoAndFive, threeAndFour).verdict())
        .isEqualTo(Verdict.NOT_ISOMORPHIC);
  }

  @Test
  void resultsSayWhatSettledThem() {
    Graph tree = GraphFamilies.generate("random-tree:vertices=200");
    Graph multipede = GraphFamilies.generate("multipede:size=100");
    assertThat(Graphs.isomorphism(tree, PALEY).settledBy()).containsExactly(Means.COUNTS);
    assertThat(Graphs.isomorphism(tree, tree).settledBy()).containsExactly(Means.REDUCTIONS);
    assertThat(Graphs.automorphisms(PALEY).settledBy()).contains(Means.STRATEGY);
    assertThat(Graphs.automorphisms(multipede).settledBy()).contains(Means.SMALL_CELLS);
    assertThat(
            Graphs.automorphisms(tree, SearchOptions.defaults().withReductions(false)).settledBy())
        .containsExactly(Means.STRATEGY);
  }

  private static Graph parallel(int left, int right) {
    GraphBuilder graph = Graph.builder(3);
    for (int edge = 0; edge < left + right; edge++) {
      graph.addEdge(1, edge < left ? 0 : 2);
    }
    return graph.build();
  }

  private static final class FirstLeaf implements CanonicalStrategy {
    @Override
    public String name() {
      return "auto";
    }

    @Override
    public String description() {
      return "Takes the root, which is right if it is a leaf.";
    }

    @Override
    public Guarantee guarantee() {
      return Guarantee.DETERMINISTIC;
    }

    @Override
    public Answer search(CanonicalRequest request) {
      return request.canonical(request.tree().root());
    }
  }
}
