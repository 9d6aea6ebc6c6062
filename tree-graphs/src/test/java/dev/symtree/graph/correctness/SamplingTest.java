package dev.symtree.graph.correctness;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.Permutation;
import dev.symtree.graph.PermutationGroup;
import dev.symtree.graph.family.GraphFamilies;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Samples are uniform, whether a group comes from a search, from reductions or from both. */
class SamplingTest {
  private static final int DRAWS_PER_ELEMENT = 30;

  /** A uniform sampler strays so many standard deviations once in 30,000 seeds. */
  private static final double TOLERANCE = 4;

  static List<Graph> graphs() {
    Graph pentagon = GraphFamilies.generate("cycle:vertices=5");
    Graph cherry = Graph.builder(3).addEdge(0, 1).addEdge(0, 2).build();
    return List.of(
        GraphFamilies.generate("paley:order=13"),
        GraphFamilies.generate("complete-graph:vertices=5"),
        Constructions.union(List.of(pentagon, pentagon)),
        Constructions.withTwins(pentagon, 2),
        Constructions.withPendants(pentagon, cherry, /* inwards= */ false, "stalk"));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void samplesPassAChiSquaredTest(Graph graph) {
    PermutationGroup group = Graphs.automorphisms(Constructions.shuffled(graph, 1)).group();
    SplittableRandom random = new SplittableRandom(1);
    assertThat(deviation(group, () -> group.sample(random))).isBetween(-TOLERANCE, TOLERANCE);
  }

  @Test
  void theTestCatchesABiasedSampler() {
    PermutationGroup group = Graphs.automorphisms(graphs().get(0)).group();
    SplittableRandom random = new SplittableRandom(1);
    Permutation favourite = group.generators().get(0);
    Supplier<Permutation> biased = () -> random.nextInt(25) == 0 ? favourite : group.sample(random);
    assertThat(deviation(group, biased)).isGreaterThan(TOLERANCE);
  }

  /** Pearson's statistic as a standard normal value, by Wilson and Hilferty's cube root. */
  private static double deviation(PermutationGroup group, Supplier<Permutation> sampler) {
    int order = group.order().intValueExact();
    Multiset<Permutation> drawn = HashMultiset.create();
    for (int i = 0; i < order * DRAWS_PER_ELEMENT; i++) {
      drawn.add(sampler.get());
    }
    assertThat(drawn.elementSet()).allMatch(group::contains);
    double statistic = 0;
    for (Permutation element : group.elements()) {
      statistic += Math.pow(drawn.count(element) - DRAWS_PER_ELEMENT, 2) / DRAWS_PER_ELEMENT;
    }
    double variance = 2.0 / (9 * (order - 1));
    return (Math.cbrt(statistic / (order - 1)) - 1 + variance) / Math.sqrt(variance);
  }
}
