package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Constructions.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.CanonicalKey;
import dev.symtree.graph.Canonizer;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.engine.TreeRules;
import dev.symtree.graph.engine.TreeRules.SolvedLeaves;
import dev.symtree.graph.engine.TreeRules.Stages;
import dev.symtree.graph.engine.TreeRules.Targets;
import dev.symtree.graph.family.GraphFamilies;
import dev.symtree.graph.form.Rules;
import dev.symtree.graph.invariant.RootInvariants;
import dev.symtree.graph.words.WordRules;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each version of the canonical form. Users have stored these keys, so a failure here is never
 * mended by changing an expectation: it needs a new version.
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
        "cfi:base=60 7e2a5bd622a0f5d0 4dce4489f8f9926c",
        "multipede:size=30 8f7a2541f86c8a2d 6abfee4a2b765b5d",
        "multipede:size=20,kind=plain bef05f112d356d90 fd62756fdddbea3d",
        "latin-square:order=12,moves=40 9f7f399d3ee5e242 4d248cc6d1f5f91b",
        "steiner:points=19 9e740d79f29762e6 49d4e8d0f84dfd4d",
        "hadamard:order=32,partner 3d64223f3b91be64 74746c1aa4f9f6cb",
        "projective-plane:order=9,partner b352c6179eeffa16 e9d20910af82366a",
        "paley:order=49,partner 3047e953792dc4b9 56077955262f4d49",
        "random-regular:vertices=500 ea0f20db5affd58b 8bdf42200b89a395",
        "grid:width=12,torus,partner 280f2c55f6fe76e4 bdfb619ad8c0c332",
        "random-tree:vertices=2000 00ca375a80b3eb51 53d26062eabbe7d2",
        "sparse-random:vertices=2000,degree=1.5 af180c8615a3843c 289bc14bb8594e54"
      })
  void familiesKeepTheirKeys(String spec, String inVersion1, String inVersion2) {
    Graph graph = GraphFamilies.generate(spec);
    SearchOptions other = SearchOptions.defaults().withSeed(7).withThreads(3);
    CanonicalKey key = Graphs.canonize(shuffled(graph, 1), other).form().orElseThrow().key();
    assertThat(key).isEqualTo(key(graph));
    assertThat(digest(List.of(key))).isEqualTo(inVersion1);
    assertThat(digest(2, List.of(shuffled(graph, 1)))).isEqualTo(inVersion2);
  }

  @ParameterizedTest
  @CsvSource({"1, 4d10474ce0e73436", "2, b181ba58fe3ae565"})
  void everyMixOfFeaturesKeepsItsKeys(int version, String digest) {
    List<Graph> graphs = new ArrayList<>();
    for (Mix mix : Mix.all()) {
      for (int seed = 0; seed < 20; seed++) {
        graphs.add(SymmetricGraphs.graph(mix, 8 + 4 * seed, seed));
      }
    }
    assertThat(digest(version, graphs)).isEqualTo(digest);
  }

  @ParameterizedTest
  @CsvSource({
    "1, SMALL_RANDOM, 3e3b79032aea3d3e",
    "1, MANY_LABELS, 040465054874f4e5",
    "1, REGULAR, eb96bb16b73d096d",
    "1, DEEP_TREES, 60961d89a36f282a",
    "1, DESIGNS, 510d26b324b697e0",
    "1, NESTED_TWINS, f88c549b9b5e3e91",
    "2, SMALL_RANDOM, f0ba35e76937d2aa",
    "2, MANY_LABELS, 18bf176baa46fe4b",
    "2, REGULAR, 2e599c3ac1af277c",
    "2, DEEP_TREES, 671121bcf38667d0",
    "2, DESIGNS, b474ec2c54f44cff",
    "2, NESTED_TWINS, eb6ef33f1ce94578",
    "2, SMALL_COVERS, 2dee9b084752f429",
    "2, COVERS, 831832f53699375c",
    "2, EQUATIONS, a640f03c17e3c398",
    "2, INCIDENCES, 8a169b6959f308e4"
  })
  void graphsAtThresholdsKeepTheirKeys(int version, FormSamples samples, String digest) {
    assertThat(digest(version, samples.graphs())).isEqualTo(digest);
  }

  /** Some of these decide only the keys of graphs that are too rare or too large for a test. */
  @Test
  void theNumbersOfEachVersionStay() {
    Stages stages = new Stages(12, 64, 140);
    assertThat(Rules.VERSION_1.reductions()).isEqualTo(new Rules.Reductions(32, 64));
    assertThat(Rules.VERSION_1.tree())
        .isEqualTo(
            new TreeRules(stages, new Targets(2048, 32, 32, 4, false, Integer.MAX_VALUE), null));

    assertThat(Rules.VERSION_2.words()).isEqualTo(new WordRules(8, 6, 12, 16, 4));
    assertThat(Rules.VERSION_2.reductions()).isEqualTo(new Rules.Reductions(32, 64));
    assertThat(Rules.VERSION_2.invariants())
        .isEqualTo(new Rules.Invariants(RootInvariants.ofVersion2(), 16, 5_000_000_000L));
    assertThat(Rules.VERSION_2.tree())
        .isEqualTo(
            new TreeRules(
                stages,
                new Targets(2048, 32, 32, 4, true, 32),
                new SolvedLeaves(16, 64, 8, 8, 16)));
  }

  private static String digest(int version, List<Graph> graphs) {
    Canonizer canonizer = Canonizer.of(GraphOptions.defaults().withForm(version));
    return digest(graphs.stream().map(canonizer::key).toList());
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
