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
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Monte Carlo answers keep their bound on graphs whose subtrees differ in depth and are pruned
 * unevenly. The errors are large, so that misses happen and a broken bound would show.
 */
class ErrorBoundTest {
  private static final List<Graph> GRAPHS =
      Stream.of(
              "random-regular:vertices=120",
              "steiner:points=13",
              "steiner:points=15,seed=2",
              "latin-square:order=6,moves=9",
              "latin-square:order=8,moves=2",
              "hadamard:order=24,partner",
              "projective-plane:order=9,partner",
              "multipede:size=10,kind=plain")
          .map(GraphFamilies::generate)
          .toList();

  private static final int RUNS = 80 * Integer.getInteger("symtree.effort", 1);

  private static final int GROUP_RUNS = 4 * RUNS;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.25, 0.0625})
  void autoMissesIsomorphismsNoMoreOftenThanAllowed(double error) {
    int total = 0;
    for (Graph graph : GRAPHS) {
      int misses = 0;
      for (int seed = 0; seed < RUNS; seed++) {
        GraphIsomorphism result =
            Graphs.isomorphism(shuffled(graph, seed), shuffled(graph, ~seed), options(error, seed));
        assertThat(result.verdict()).isIn(Verdict.ISOMORPHIC, Verdict.PROBABLY_NOT_ISOMORPHIC);
        misses += result.verdict() == Verdict.ISOMORPHIC ? 0 : 1;
      }
      assertWithinBound(misses, error);
      total += misses;
    }
    assertThat(total).as("misses, without which the test could not fail").isPositive();
  }

  /** A group of order 2 is the worst case: each repeat shows its generator with chance 1/2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.125})
  void monteCarloGroupsAreIncompleteSometimesButNoMoreOftenThanAllowed(double error) {
    GroupRuns runs = findGroups("steiner:points=15,seed=2", "monte-carlo", error);
    assertThat(runs.incomplete).isBetween(1, (int) (GROUP_RUNS * error));
  }

  @Test
  void autoLetsWalksEndTheSearchAndKeepsTheirBound() {
    GroupRuns runs = findGroups("latin-square:order=6,moves=9", "auto", 0.25);
    assertThat(runs.probable)
        .as("runs that walks ended, without which none can err")
        .isGreaterThan(GROUP_RUNS / 20);
    assertThat(runs.incomplete).isLessThanOrEqualTo(runs.probable / 4);
  }

  private record GroupRuns(int probable, int incomplete) {}

  private static GroupRuns findGroups(String spec, String strategy, double error) {
    Graph graph = GraphFamilies.generate(spec);
    BigInteger order =
        Graphs.automorphisms(graph, Checks.ONE_THREAD.withExact(true)).group().order();
    int probable = 0;
    int incomplete = 0;
    for (int seed = 0; seed < GROUP_RUNS; seed++) {
      GraphAutomorphisms result =
          Graphs.automorphisms(shuffled(graph, seed), options(error, seed).withStrategy(strategy));
      probable += result.errorBound() > 0 ? 1 : 0;
      if (!result.group().order().equals(order)) {
        assertThat(result.errorBound()).isEqualTo(error);
        incomplete++;
      }
    }
    return new GroupRuns(probable, incomplete);
  }

  /** The plain tree, since invariants would settle these graphs before any walk. */
  private static SearchOptions options(double error, int seed) {
    return SearchOptions.defaults()
        .withReductions(false)
        .withThreads(2)
        .withError(error)
        .withSeed(seed);
  }

  /** Allows three standard deviations above the bound. */
  private static void assertWithinBound(int misses, double error) {
    assertThat((double) misses).isLessThan(RUNS * error + 3 * Math.sqrt(RUNS * error));
  }
}
