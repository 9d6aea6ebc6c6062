package dev.symtree.graph.correctness;

import static dev.symtree.graph.correctness.Checks.ONE_THREAD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.AutomorphismStrategy;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.SearchOptions;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.Permutation;
import dev.symtree.graph.PermutationGroup;
import dev.symtree.graph.correctness.SymmetricGraphs.Pair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed strategy against brute force, in every mix of the graph features. */
class BruteForceTest {
  private static final String MIXES = "dev.symtree.graph.correctness.Mix#all";

  /** The paper's strategies do not prune, so their trees have a leaf for each automorphism. */
  private static final BigInteger MAX_UNPRUNED_ORDER = BigInteger.valueOf(200);

  @ParameterizedTest
  @MethodSource(MIXES)
  void isomorphism(Mix mix) {
    List<String> strategies = new ArrayList<>(Checks.installed(IsomorphismStrategy.class));
    strategies.addAll(List.of("las-vegas:quotient", "interleaved:quotient"));
    Seeds.forEach(
        12,
        seed -> {
          Pair pair = SymmetricGraphs.pair(mix, sizeFor(seed), seed);
          BruteForce first = new BruteForce(pair.first());
          BruteForce second = new BruteForce(pair.second());
          boolean expected = first.isIsomorphicTo(second);
          boolean small = first.order().max(second.order()).compareTo(MAX_UNPRUNED_ORDER) <= 0;
          for (SearchOptions options : variants(small ? strategies : List.of("auto"), seed)) {
            Checks.isomorphism(pair.first(), pair.second(), expected, options);
          }
          Graphs.isomorphism(pair.first(), pair.second())
              .mapping()
              .ifPresent(found -> assertThat(first.mapsOnto(second, found.toArray())).isTrue());
        });
  }

  @ParameterizedTest
  @MethodSource(MIXES)
  void automorphisms(Mix mix) {
    Seeds.forEach(
        12,
        seed -> {
          Graph graph = SymmetricGraphs.graph(mix, sizeFor(seed), ~seed);
          BruteForce truth = new BruteForce(graph);
          BigInteger order = truth.order();
          List<List<Integer>> orbits = truth.orbits();
          int[] guess =
              Constructions.randomPermutation(graph.vertexCount(), new SplittableRandom(seed));
          for (SearchOptions options :
              variants(Checks.installed(AutomorphismStrategy.class), seed)) {
            PermutationGroup group = Checks.group(graph, order, options);
            assertThat(Checks.orbits(group)).isEqualTo(orbits);
            assertThat(group.generators()).allMatch(group::contains);
            assertThat(group.contains(Permutation.of(guess)))
                .isEqualTo(truth.mapsOnto(truth, guess));
            Checks.anyAutomorphism(graph, !order.equals(BigInteger.ONE), options);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(MIXES)
  void canonicalForms(Mix mix) {
    Seeds.forEach(
        40,
        seed -> {
          Pair pair = SymmetricGraphs.pair(mix, sizeFor(seed), seed);
          Graph first = pair.first();
          boolean expected = new BruteForce(first).isIsomorphicTo(new BruteForce(pair.second()));
          for (String strategy : Checks.installed(CanonicalStrategy.class)) {
            SearchOptions options = ONE_THREAD.withStrategy(strategy).withSeed(seed);
            Checks.forms(first, pair.second(), expected, options);
            Checks.forms(first, Constructions.shuffled(first, ~seed), true, options);
          }
        });
  }

  @Test
  void theSamplesHaveBothAnswersAndNeedASearch() {
    List<Pair> pairs =
        LongStream.range(0, 320)
            .mapToObj(seed -> SymmetricGraphs.pair(Mix.of(seed), 12, seed))
            .toList();
    assertThat(pairs)
        .filteredOn(p -> new BruteForce(p.first()).isIsomorphicTo(new BruteForce(p.second())))
        .hasSizeBetween(80, 240);
    assertThat(pairs)
        .filteredOn(pair -> Graphs.canonize(pair.first()).cost().nodesExplored() > 0)
        .hasSizeGreaterThan(60);
  }

  private static int sizeFor(long seed) {
    return 12 - (int) (seed % 8);
  }

  private static List<SearchOptions> variants(List<String> strategies, long seed) {
    List<SearchOptions> variants = new ArrayList<>();
    for (String strategy : strategies) {
      SearchOptions options = ONE_THREAD.withStrategy(strategy).withSeed(seed);
      variants.addAll(List.of(options, options.withReductions(false)));
      if (strategy.equals("auto")) {
        variants.add(options.withExact(true));
        variants.add(options.withExact(true).withReductions(false));
      }
    }
    return variants;
  }
}
