package dev.symtree.graph.cosets;

import static dev.symtree.graph.cosets.SmallCellsTest.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Limit;
import dev.symtree.core.Outcome;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Verdict;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.Permutation;
import dev.symtree.graph.PermutationGroup;
import dev.symtree.graph.family.GraphFamilies;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * The method as users reach it, with colours, labels, direction, loops and parallel edges. The
 * samples are large, since the tree searches a small or shallow graph instead.
 */
class EndToEndTest {
  private static final SearchOptions ONE_THREAD = SearchOptions.defaults().withThreads(1);

  @Test
  void agreesWithThePlainSearchAtTheRoot() {
    Samples.forSeeds(
        90,
        seed -> {
          int cells = 25 + (int) (seed % 31);
          check(Samples.of(seed, cells), Samples.of(seed, cells, 1), seed);
        });
  }

  @Test
  void agreesWithThePlainSearchBelowTheRoot() {
    Samples.forSeeds(
        42,
        seed -> {
          int cells = 20 + (int) (seed % 17);
          Sample one = Samples.of(seed, cells);
          Sample twisted = Samples.of(seed, cells, 1);
          check(Samples.sideBySide(one, one), Samples.sideBySide(one, twisted), seed);
        });
  }

  @Test
  void aMultipedeNeedsNoSearch() {
    Graph graph = GraphFamilies.generate("multipede:size=200");
    Graph shuffled = GraphFamilies.generate("multipede:size=200,shuffle=1");
    Graph partner = GraphFamilies.generate("multipede:size=200,partner");
    SearchOptions few = ONE_THREAD.withExact(true).withMaxNodes(200);
    assertThat(Graphs.isomorphism(graph, shuffled, few).verdict()).isEqualTo(Verdict.ISOMORPHIC);
    assertThat(Graphs.isomorphism(graph, partner, few).verdict()).isEqualTo(Verdict.NOT_ISOMORPHIC);
    assertGroup(graph, BigInteger.ONE, few);
    assertThat(form(graph, few)).isEqualTo(form(shuffled, few)).isNotEqualTo(form(partner, few));
    assertThat(Graphs.automorphisms(graph, few.withReductions(false)).limit())
        .contains(Limit.NODES);
  }

  @Test
  void timeAndInterruptsEndEveryJob() {
    Graph graph = GraphFamilies.generate("multipede:size=400");
    Graph partner = GraphFamilies.generate("multipede:size=400,partner");
    List<Function<SearchOptions, Outcome>> jobs =
        List.of(
            options -> Graphs.isomorphism(graph, partner, options),
            options -> Graphs.automorphisms(graph, options),
            options -> Graphs.canonize(graph, version2(options)));
    for (Function<SearchOptions, Outcome> job : jobs) {
      assertThat(job.apply(ONE_THREAD.withTimeout(Duration.ZERO)).limit()).contains(Limit.TIME);
      Thread.currentThread().interrupt();
      Outcome outcome = job.apply(ONE_THREAD);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(outcome.limit()).contains(Limit.INTERRUPT);
    }
  }

  private static void check(Sample one, Sample other, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SearchOptions options =
        ONE_THREAD.withSeed(seed).withExact(seed % 5 < 3).withThreads(seed % 4 == 0 ? 2 : 1);
    Graph graph = one.graph();
    Graph copy = one.shuffle(random).graph();
    Graph partner = other.shuffle(random).graph();
    boolean isomorphic = Graphs.isomorphism(graph, partner, PLAIN).mapping().isPresent();
    assertMatch(graph, copy, true, options);
    assertMatch(graph, partner, isomorphic, options);
    assertGroup(graph, Graphs.automorphisms(graph, PLAIN).group().order(), options);
    assertGroup(partner, Graphs.automorphisms(partner, PLAIN).group().order(), options);
    Graph form = form(graph, options);
    assertThat(form(copy, ONE_THREAD)).isEqualTo(form);
    assertThat(form(partner, options).equals(form)).isEqualTo(isomorphic);
  }

  private static void assertMatch(Graph one, Graph other, boolean expected, SearchOptions options) {
    GraphIsomorphism match = Graphs.isomorphism(one, other, options);
    assertThat(match.limit()).isEmpty();
    assertThat(match.mapping().isPresent()).isEqualTo(expected);
    match.mapping().ifPresent(map -> assertThat(one.relabel(map.toArray())).isEqualTo(other));
  }

  private static void assertGroup(Graph graph, BigInteger order, SearchOptions options) {
    GraphAutomorphisms result = Graphs.automorphisms(graph, options);
    PermutationGroup group = result.group();
    assertThat(result.limit()).isEmpty();
    assertThat(group.order()).isEqualTo(order);
    Permutation element = group.sample(new SplittableRandom(options.seed()));
    assertThat(graph.relabel(element.toArray())).isEqualTo(graph);
    assertThat(group.contains(element)).isTrue();
    assertThat(Graphs.anyAutomorphism(graph, options).group().isTrivial())
        .isEqualTo(order.equals(BigInteger.ONE));
  }

  private static Graph form(Graph graph, SearchOptions options) {
    return Graphs.canonize(graph, version2(options)).form().orElseThrow().graph();
  }

  private static GraphOptions version2(SearchOptions options) {
    return GraphOptions.defaults().withSearch(options).withForm(2);
  }
}
