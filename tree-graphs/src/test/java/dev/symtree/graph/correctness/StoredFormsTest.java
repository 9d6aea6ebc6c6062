package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Constructions.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.family.GraphFamilies;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Version 1 of the canonical form. Users have stored these keys, so a failure here is never mended
 * by changing an expectation: it needs a new version.
 */
class StoredFormsTest {
  @Test
  void smallKeysFollowTheDocumentedLayout() {
    assertThat(key(Graph.builder(0).build()).toBytes()).containsExactly(1, 8, 0);
    assertThat(key(GraphFamilies.generate("complete-graph:vertices=4")).toBytes())
        .containsExactly(1, 8, 4, 0b111111);
    Graph loop = Graph.builder(1).directed(true).color(0, "c").addEdge(0, 0, "x").build();
    assertThat(key(loop).toBytes()).containsExactly(1, 7, 1, 1, 1, 'c', 0, 1, 1, 'x', 1, 0, 0);
  }

  @Test
  void aStoredKeyOpensAgain() {
    CanonicalKey stored = CanonicalKey.parse("symtree:AQgN7fDGuoDbpDgCPw");
    CanonicalKey fresh = key(GraphFamilies.generate("paley:order=13,shuffle=5"));
    assertThat(fresh.toString()).isEqualTo("symtree:AQgN7fDGuoDbpDgCPw");
    assertThat(stored).isEqualTo(fresh).hasSameHashCodeAs(fresh);
    assertThat(stored.version()).isEqualTo(1);
    assertThat(CanonicalKey.fromBytes(stored.toBytes())).isEqualTo(fresh);
    assertThatThrownBy(() -> CanonicalKey.fromBytes(new byte[] {3, 8, 0}))
        .hasMessageContaining("version 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "cfi:base=60 7e2a5bd622a0f5d0",
        "multipede:size=30 8f7a2541f86c8a2d",
        "multipede:size=20,kind=plain bef05f112d356d90",
        "latin-square:order=12,moves=40 9f7f399d3ee5e242",
        "steiner:points=19 9e740d79f29762e6",
        "hadamard:order=32,partner 3d64223f3b91be64",
        "projective-plane:order=9,partner b352c6179eeffa16",
        "paley:order=49,partner 3047e953792dc4b9",
        "random-regular:vertices=500 ea0f20db5affd58b",
        "grid:width=12,torus,partner 280f2c55f6fe76e4",
        "random-tree:vertices=2000 00ca375a80b3eb51",
        "sparse-random:vertices=2000,degree=1.5 af180c8615a3843c"
      })
  void familiesKeepTheirKeys(String spec, String digest) {
    Graph graph = GraphFamilies.generate(spec);
    SearchOptions other = SearchOptions.defaults().withSeed(7).withThreads(3);
    CanonicalKey key = Graphs.canonize(shuffled(graph, 1), other).form().orElseThrow().key();
    assertThat(key).isEqualTo(key(graph));
    assertThat(digest(List.of(key))).isEqualTo(digest);
  }

  @Test
  void everyMixOfFeaturesKeepsItsKeys() {
    List<CanonicalKey> keys = new ArrayList<>();
    for (Mix mix : Mix.all()) {
      for (int seed = 0; seed < 20; seed++) {
        keys.add(key(SymmetricGraphs.graph(mix, 8 + 4 * seed, seed)));
      }
    }
    assertThat(digest(keys)).isEqualTo("4d10474ce0e73436");
  }

  @ParameterizedTest
  @CsvSource({
    "SMALL_RANDOM, 3e3b79032aea3d3e",
    "MANY_LABELS, 040465054874f4e5",
    "REGULAR, eb96bb16b73d096d",
    "DEEP_TREES, 60961d89a36f282a",
    "DESIGNS, 510d26b324b697e0",
    "NESTED_TWINS, f88c549b9b5e3e91"
  })
  void graphsAtEveryThresholdKeepTheirKeys(FormSamples samples, String digest) {
    assertThat(digest(samples.graphs().stream().map(StoredFormsTest::key).toList()))
        .isEqualTo(digest);
  }

  private static CanonicalKey key(Graph graph) {
    return Graphs.canonicalForm(graph).key();
  }

  private static String digest(List<CanonicalKey> keys) {
    Hasher hasher = Hashing.sha256().newHasher();
    keys.forEach(key -> hasher.putBytes(key.toBytes()));
    return hasher.hash().toString().substring(0, 16);
  }
}
