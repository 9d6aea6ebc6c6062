package dev.symtree.graph;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.symtree.graph.family.GraphFamilies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EdgeOrbitsTest {
  @Test
  void orbitsAreTheImagesUnderAllElements() {
    int merged = 0;
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = randomGraph(seed);
      PermutationGroup group = Graphs.automorphisms(graph).group();
      List<Edge> edges = new ArrayList<>();
      List<Edge> arcs = new ArrayList<>();
      graph.forEachEdge((from, to, label) -> edges.add(new Edge(from, to, label)));
      for (Edge edge : edges) {
        arcs.add(edge);
        if (!graph.isDirected() && edge.from() != edge.to()) {
          arcs.add(new Edge(edge.to(), edge.from(), edge.label()));
        }
      }
      assertOrbits(group.edgeOrbits(), edges, group, !graph.isDirected());
      assertOrbits(group.arcOrbits(), arcs, group, false);
      merged += group.edgeOrbits().size() < Set.copyOf(edges).size() ? 1 : 0;
    }
    assertThat(merged).isGreaterThan(200);
  }

  @Test
  void elementsThenAMappingAreAllIsomorphisms() {
    for (int seed = 0; seed < 100; seed++) {
      Graph graph = randomGraph(seed);
      Graph copy = GraphFamilies.shuffle(graph, seed + 1);
      PermutationGroup group = Graphs.automorphisms(graph).group();
      Permutation one = Graphs.isomorphism(graph, copy).mapping().orElseThrow();
      assertThat(group.elementsThen(one))
          .hasSize(group.order().intValueExact())
          .doesNotHaveDuplicates()
          .allMatch(mapping -> graph.relabel(mapping.toArray()).equals(copy));
    }
  }

  private static void assertOrbits(
      List<List<Edge>> orbits, List<Edge> all, PermutationGroup group, boolean unordered) {
    assertThat(Iterables.concat(orbits)).containsExactlyInAnyOrderElementsOf(all);
    Set<Edge> seen = new HashSet<>();
    for (List<Edge> orbit : orbits) {
      Edge first = orbit.get(0);
      Set<Edge> images = new HashSet<>();
      for (Permutation element : group.elements()) {
        int from = element.apply(first.from());
        int to = element.apply(first.to());
        boolean turned = unordered && from > to;
        images.add(new Edge(turned ? to : from, turned ? from : to, first.label()));
      }
      assertThat(Set.copyOf(orbit)).isEqualTo(images).noneMatch(seen::contains);
      seen.addAll(images);
    }
  }

  /** Edges of all kinds, each with its images under one rotation that fixes some vertices. */
  private static Graph randomGraph(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 3 + random.nextInt(3);
    int cycle = 2 + random.nextInt(size - 1);
    GraphBuilder graph = Graph.builder(size).directed(seed % 2 == 1);
    for (int edges = random.nextInt(6); edges > 0; edges--) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      String label = seed % 4 < 2 ? "" : List.of("", "a", "b").get(random.nextInt(3));
      for (int turn = 0; turn < cycle; turn++) {
        graph.addEdge(
            from < cycle ? (from + turn) % cycle : from,
            to < cycle ? (to + turn) % cycle : to,
            label);
      }
    }
    return graph.build();
  }
}
