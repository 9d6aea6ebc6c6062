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
import java.util.Arrays;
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

  @Test
  void monteCarloGroupsAreIncompleteNoMoreOftenThanAllowed() {
    int[] misses = incompleteGroups("monte-carlo");
    Arrays.stream(misses).forEach(count -> assertWithinBound(count, 0.5));
    assertThat(Arrays.stream(misses).sum()).isPositive();
  }

  @Test
  void autoGroupsAreIncompleteNoMoreOftenThanAllowed() {
    Arrays.stream(incompleteGroups("auto")).forEach(count -> assertWithinBound(count, 0.5));
  }

  /** For each of the smaller graphs, the runs at error 1/2 that missed an automorphism. */
  private static int[] incompleteGroups(String strategy) {
    int[] misses = new int[6];
    for (int i = 0; i < misses.length; i++) {
      Graph graph = GRAPHS.get(i);
      BigInteger order =
          Graphs.automorphisms(graph, Checks.ONE_THREAD.withExact(true)).group().order();
      for (int seed = 0; seed < RUNS; seed++) {
        GraphAutomorphisms result =
            Graphs.automorphisms(shuffled(graph, seed), options(0.5, seed).withStrategy(strategy));
        if (!result.group().order().equals(order)) {
          assertThat(result.errorBound()).isEqualTo(0.5);
          misses[i]++;
        }
      }
    }
    return misses;
  }

  private static SearchOptions options(double error, int seed) {
    return SearchOptions.defaults().withThreads(2).withError(error).withSeed(seed);
  }

  /** Allows three standard deviations above the bound. */
  private static void assertWithinBound(int misses, double error) {
    assertThat((double) misses).isLessThan(RUNS * error + 3 * Math.sqrt(RUNS * error));
  }
}
