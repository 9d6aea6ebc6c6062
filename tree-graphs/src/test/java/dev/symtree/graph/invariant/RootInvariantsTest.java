package dev.symtree.graph.invariant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symtree.graph.Graph;
import dev.symtree.graph.Graphs;
import dev.symtree.graph.base.Ints;
import dev.symtree.graph.base.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RootInvariantsTest {
  private static final Runnable NO_BUDGET = () -> {};

  /** Graphs that the invariants are made for, each with the invariant that splits it. */
  private static Map<Structure, RootInvariant> subjects() {
    Map<Structure, RootInvariant> subjects = new LinkedHashMap<>();
    subjects.put(Structures.of("random-regular:vertices=100"), new Balls(90, 0));
    subjects.put(Structures.of("random-regular:vertices=99,degree=4"), new SecondNeighbors());
    subjects.put(Structures.of("cfi:base=20"), new Balls(768, 0));
    subjects.put(Structures.of("random-regular:vertices=200,degree=12"), new Cliques());
    subjects.put(Structures.of("latin-square:order=9,moves=500"), new Cliques());
    subjects.put(Structures.transversalDesign(9, 500), new BlockCliques());
    subjects.put(Structures.of("hadamard:order=40,partner"), new HadamardProfile());
    subjects.put(
        Structures.withOppositesJoined(Structures.of("hadamard:order=40,partner")),
        new HadamardProfile());
    subjects.put(Structures.of("projective-plane:order=9,partner"), new PlaneNets());
    subjects.put(Structures.hadamardDesign("hadamard:order=24,partner"), new Triples());
    return subjects;
  }

  @Test
  void ballsOfAHugeGraphAreThoseOfASmallOne() {
    Balls balls = new Balls(20, 0);
    long small = balls.values(Structures.of("grid:torus,width=9,height=9"), NO_BUDGET)[0];
    long[] huge = balls.values(Structures.of("grid:torus,width=710,height=710"), NO_BUDGET);
    assertThat(Arrays.stream(huge).distinct().toArray()).containsExactly(small);
  }

  @Test
  void eachSplitsItsGraphsIntoOrbits() {
    subjects().forEach(RootInvariantsTest::assertFindsOrbits);
  }

  @Test
  void fanoSubplanesSplitTheHallPlaneOfOrder16() {
    Structure hall = Structures.of("projective-plane:order=16,partner");
    assertThat(cells(Structures.refined(hall, new FanoSubplanes().values(hall, NO_BUDGET))))
        .isEqualTo(6);
  }

  @Test
  void valuesAndPricesIgnoreVertexNumbers() {
    SplittableRandom random = new SplittableRandom(1);
    for (Structure subject : subjects().keySet()) {
      assertInvariant(subject, random);
      assertInvariant(Structures.decorated(subject), random);
      for (int miss = 0; miss < 3; miss++) {
        assertInvariant(Structures.switched(subject, random), random);
      }
    }
    for (String spec :
        new String[] {
          "hadamard:order=8",
          "hadamard:order=28",
          "hadamard:order=68",
          "projective-plane:order=2",
          "projective-plane:order=8",
          "random-regular:vertices=32,degree=8",
          "random-regular:vertices=32,degree=9",
          "random-regular:vertices=150,degree=100",
          "random-regular:vertices=26,degree=4",
          "cycle:vertices=12,partner",
          "hypercube:dimension=6",
          "grid:width=9",
          "star-graph:vertices=30"
        }) {
      assertInvariant(Structures.of(spec), random);
    }
    for (int size = 0; size < 7; size++) {
      assertInvariant(Structures.of(Graph.builder(size).build()), random);
    }
  }

  /** Stored keys depend on these. */
  @Test
  void valuesAndPricesOfVersion2NeverChange() {
    List<Structure> graphs = new ArrayList<>(subjects().keySet());
    graphs.add(Structures.of("cfi:base=100"));
    graphs.add(Structures.of("projective-plane:order=8"));
    long hash = 0;
    for (Structure subject : graphs) {
      Structure graph = Structures.refined(subject, new long[subject.size]);
      for (RootInvariant invariant : RootInvariants.ofVersion2()) {
        hash = Ints.mix(hash + invariant.price(graph));
        for (long value : invariant.values(graph, NO_BUDGET)) {
          hash = Ints.mix(hash + value);
        }
      }
    }
    assertThat(hash).isEqualTo(-8536268542963402065L);
  }

  @Test
  void nearMissesAreNoPlanesAndNoMatrices() {
    SplittableRandom random = new SplittableRandom(2);
    Structure plane = Structures.of("projective-plane:order=4");
    Structure matrix = Structures.of("hadamard:order=8");
    Structure joined = Structures.withOppositesJoined(matrix);
    assertThat(Plane.of(plane)).isNotNull();
    assertThat(HadamardMatrix.of(matrix)).isNotNull();
    assertThat(HadamardMatrix.of(joined)).isNotNull();
    for (int miss = 0; miss < 200; miss++) {
      assertThat(Plane.of(Structures.switched(plane, random))).isNull();
      assertThat(HadamardMatrix.of(Structures.switched(matrix, random))).isNull();
      assertThat(HadamardMatrix.of(Structures.switched(joined, random))).isNull();
    }
  }

  @Test
  void cliquesAreThoseThatBruteForceCounts() {
    Structure graph = Structures.of("random-regular:vertices=120,degree=80");
    boolean[][] adjacent = new boolean[graph.size][graph.size];
    for (int first = 0; first < graph.size; first++) {
      for (int second = 0; second < graph.size; second++) {
        adjacent[first][second] = Structures.adjacent(graph, first, second);
      }
    }
    long[] expected = new long[graph.size];
    for (int vertex = 0; vertex < graph.size; vertex++) {
      for (int slot = graph.offsets[vertex]; slot < graph.offsets[vertex + 1]; slot++) {
        boolean[] first = adjacent[vertex];
        boolean[] second = adjacent[graph.targets[slot]];
        int[] common = IntStream.range(0, graph.size).filter(v -> first[v] && second[v]).toArray();
        int cliques = 0;
        for (int third : common) {
          for (int fourth : common) {
            cliques += third < fourth && adjacent[third][fourth] ? 1 : 0;
          }
        }
        expected[vertex] += Ints.mix(Ints.pair(common.length, cliques));
      }
    }
    assertThat(new Cliques().values(graph, NO_BUDGET)).isEqualTo(expected);
    assertThat(
            IntStream.range(0, graph.size)
                .mapToLong(v -> NeighborhoodCliques.hash(v, graph))
                .toArray())
        .isEqualTo(expected);
  }

  @Test
  void everyQuadrangleOfAFieldPlaneOfEvenOrderSpansAFanoSubplane() {
    // Order 8 has 73 * 72 * 64 * 49 / 168 subplanes, with 7 of 73 points each. All count twice.
    long[] values =
        new FanoSubplanes().values(Structures.of("projective-plane:order=8"), NO_BUDGET);
    assertThat(values).containsOnly(2L * 72 * 64 * 49 / 24);
  }

  @Test
  void theFingerprintTellsPairsAtInfinityApartWhateverTheVertexNumbers() {
    Structure hall = Structures.of("projective-plane:order=25,partner");
    Structure graph = Structures.refined(hall, new PlaneNets().values(hall, NO_BUDGET));
    Structure joined = new PlaneNets().withPairs(graph);
    assertThat(joined.arcCount() - graph.arcCount()).isEqualTo(20 * 19);
    assertThat(Arrays.stream(joined.types).distinct().count()).isGreaterThan(2);
    SplittableRandom random = new SplittableRandom(1);
    for (int copy = 0; copy < 5; copy++) {
      int[] image = Structures.shuffled(graph.size, random);
      Structure other = new PlaneNets().withPairs(Structures.relabelled(graph, image, random));
      assertThat(joined.mapsOnto(other, image)).isTrue();
    }
    assertThat(new PlaneNets().withPairs(hall)).isSameAs(hall);
  }

  /** A canonical form leaves an invariant out on this evidence. */
  @Test
  void singleVerticesAgreeExactlyIfTheirValuesDo() {
    subjects()
        .forEach(
            (graph, invariant) -> {
              boolean canTell = invariant instanceof Balls || invariant instanceof Cliques;
              long[] values = invariant.values(graph, NO_BUDGET);
              for (int first = 0; first < 10; first++) {
                for (int second = first; second < graph.size; second++) {
                  assertThat(invariant.agreesOn(new int[] {first, first, second}, graph))
                      .isEqualTo(canTell && values[first] == values[second]);
                }
              }
            });
  }

  @Test
  void aSpentBudgetStopsEach() {
    Map<Structure, RootInvariant> subjects = new LinkedHashMap<>(subjects());
    subjects
        .values()
        .removeIf(invariant -> invariant instanceof Balls || invariant instanceof SecondNeighbors);
    subjects.put(Structures.of("random-regular:vertices=2000"), new Balls(20, 0));
    subjects.put(Structures.of("random-regular:vertices=2000"), new SecondNeighbors());
    subjects.put(Structures.of("projective-plane:order=4"), new FanoSubplanes());
    Runnable spent =
        () -> {
          throw new CancellationException();
        };
    subjects.forEach(
        (graph, invariant) ->
            assertThatThrownBy(() -> invariant.values(graph, spent))
                .isInstanceOf(CancellationException.class));
  }

  private static void assertFindsOrbits(Structure subject, RootInvariant invariant) {
    Structure graph = Structures.refined(subject, new long[subject.size]);
    int orbits = Graphs.automorphisms(Structures.builder(graph).build()).group().orbits().size();
    String name = invariant.getClass().getSimpleName();
    assertThat(cells(graph)).as(name).isLessThan(orbits);
    assertThat(invariant.price(graph)).as(name).isBetween(1L, 20_000_000L);
    assertThat(cells(Structures.refined(graph, invariant.values(graph, NO_BUDGET))))
        .as(name)
        .isEqualTo(orbits);
  }

  private static void assertInvariant(Structure subject, SplittableRandom random) {
    Structure graph =
        subject.equitable ? subject : Structures.refined(subject, new long[subject.size]);
    int[] image = Structures.shuffled(graph.size, random);
    Structure copy = Structures.relabelled(graph, image, random);
    for (RootInvariant invariant : RootInvariants.forSearch()) {
      String name = invariant.getClass().getSimpleName();
      assertThat(invariant.price(copy)).as(name).isEqualTo(invariant.price(graph));
      long[] ofCopy = invariant.values(copy, NO_BUDGET);
      assertThat(Arrays.stream(image).mapToLong(vertex -> ofCopy[vertex]).toArray())
          .as(name)
          .isEqualTo(invariant.values(graph, NO_BUDGET));
    }
  }

  private static int cells(Structure graph) {
    return (int) Arrays.stream(graph.colors).distinct().count();
  }
}
