package dev.symtree.graph.correctness;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Strategy;
import dev.symtree.core.Verdict;
import dev.symtree.graph.CanonicalForm;
import dev.symtree.graph.Graph;
import dev.symtree.graph.GraphAutomorphisms;
import dev.symtree.graph.GraphIsomorphism;
import dev.symtree.graph.GraphOptions;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.Permutation;
import dev.symtree.graph.PermutationGroup;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Holds each result of the facade against an answer that is known from elsewhere. */
final class Checks {
  static final SearchOptions ONE_THREAD = SearchOptions.defaults().withThreads(1);

  private static final int MAX_LISTED_ELEMENTS = 100;
  private static final int MAX_VERTICES_FOR_SIMS = 30;

  private Checks() {}

  static List<String> installed(Class<? extends Strategy> problem) {
    return Plugins.installed().all(problem).stream().map(Strategy::name).toList();
  }

  static void isomorphism(Graph first, Graph second, boolean expected, SearchOptions options) {
    GraphIsomorphism result = Graphs.isomorphism(first, second, options);
    Verdict no = options.isExact() ? Verdict.NOT_ISOMORPHIC : Verdict.PROBABLY_NOT_ISOMORPHIC;
    assertThat(result.verdict())
        .as(() -> describe(options) + " on " + first + " and " + second)
        .isIn(expected ? List.of(Verdict.ISOMORPHIC) : List.of(Verdict.NOT_ISOMORPHIC, no));
    assertThat(result.errorBound()).isLessThanOrEqualTo(options.error());
    if (expected) {
      assertThat(first.relabel(result.mapping().orElseThrow().toArray())).isEqualTo(second);
    }
  }

  /** Checks the order, and that generators, elements and samples bear it out. */
  static PermutationGroup group(Graph graph, BigInteger order, SearchOptions options) {
    GraphAutomorphisms result = Graphs.automorphisms(graph, options);
    PermutationGroup group = result.group();
    assertThat(result.limit()).isEmpty();
    assertThat(result.errorBound()).isLessThanOrEqualTo(options.isExact() ? 0 : options.error());
    assertThat(group.order()).as(() -> describe(options) + " on " + graph).isEqualTo(order);
    assertThat(group.isTrivial()).isEqualTo(order.equals(BigInteger.ONE));
    if (graph.vertexCount() <= MAX_VERTICES_FOR_SIMS) {
      assertThat(group.generators()).allMatch(g -> !g.isIdentity() && preserves(g, graph));
      assertThat(GeneratedGroup.order(graph.vertexCount(), group.generators())).isEqualTo(order);
    }
    Set<Permutation> listed = new HashSet<>();
    int wanted = graph.vertexCount() <= MAX_VERTICES_FOR_SIMS ? MAX_LISTED_ELEMENTS : 3;
    for (Permutation element : Iterables.limit(group.elements(), wanted)) {
      assertThat(listed.add(element) && preserves(element, graph)).as("a new element").isTrue();
    }
    assertThat(listed).hasSize(order.min(BigInteger.valueOf(wanted)).intValue());
    assertThat(preserves(group.sample(new SplittableRandom(options.seed())), graph)).isTrue();
    return group;
  }

  static void anyAutomorphism(Graph graph, boolean exists, SearchOptions options) {
    GraphAutomorphisms result = Graphs.anyAutomorphism(graph, options);
    assertThat(result.limit()).isEmpty();
    assertThat(result.group().isTrivial())
        .as(() -> describe(options) + " on " + graph)
        .isEqualTo(!exists);
    assertThat(result.group().generators().stream().limit(1))
        .allMatch(first -> !first.isIdentity() && preserves(first, graph));
  }

  static void forms(Graph first, Graph second, boolean isomorphic, SearchOptions options) {
    for (int version = 1; version <= 2; version++) {
      forms(first, second, isomorphic, options, GraphOptions.defaults().withForm(version));
    }
  }

  private static void forms(
      Graph first, Graph second, boolean isomorphic, SearchOptions options, GraphOptions version) {
    CanonicalForm one = Graphs.canonize(first, version.withSearch(options)).form().orElseThrow();
    SearchOptions otherSeed = options.withSeed(~options.seed());
    CanonicalForm other =
        Graphs.canonize(second, version.withSearch(otherSeed)).form().orElseThrow();
    assertThat(one.key().version()).isEqualTo(version.form());
    assertThat(first.relabel(one.labelling().toArray())).isEqualTo(one.graph());
    assertThat(List.of(one.graph().equals(other.graph()), one.key().equals(other.key())))
        .as(() -> "equal forms and keys under " + describe(options) + ": " + first + ", " + second)
        .containsOnly(isomorphic);
  }

  static List<List<Integer>> orbits(PermutationGroup group) {
    return group.orbits().stream().map(ImmutableIntArray::asList).toList();
  }

  private static boolean preserves(Permutation permutation, Graph graph) {
    return graph.relabel(permutation.toArray()).equals(graph);
  }

  private static String describe(SearchOptions options) {
    return options.strategy()
        + (options.isExact() ? ", exact" : "")
        + (options.usesReductions() ? "" : ", no reductions");
  }
}
