package dev.symtree.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.symtree.core.Cursor;
import dev.symtree.core.Plugin;
import dev.symtree.core.Plugins;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeGenerator;
import dev.symtree.core.Trees;
import dev.symtree.core.check.Axiom;
import dev.symtree.core.check.Conformance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  /** The adversary needs a strategy, and has tests of its own. */
  static Stream<String> families() {
    return Plugins.installed().all(TreeGenerator.class).stream()
        .map(Plugin::name)
        .filter(name -> !name.equals("adversary"));
  }

  @ParameterizedTest
  @MethodSource("families")
  void passesTheConformanceCheck(String name) {
    Conformance.of(Plugins.installed().find(TreeGenerator.class, name)).run().assertPassed();
  }

  @ParameterizedTest
  @MethodSource("families")
  void shuffleChangesOnlyTheOrder(String name) {
    List<Long> plain = Census.of(name).colors();
    List<Long> shuffled = Census.of(name + ":shuffle=5").colors();
    assertThat(shuffled).isNotEqualTo(plain);
    assertThat(shuffled.stream().sorted().toList()).isEqualTo(plain.stream().sorted().toList());
  }

  @Test
  void specsThatDifferInMoreThanShuffleShareNoColour() {
    List<String> specs = new ArrayList<>();
    families()
        .forEach(name -> specs.addAll(List.of(name, name + ":colors=2", name + ":colors=-1")));
    IntStream.range(0, 10).forEach(height -> specs.add("rigid-binary:height=" + height));
    IntStream.range(1, 50).forEach(seed -> specs.add("irregular:leaves=2,seed=" + seed));
    Map<Long, String> owners = new HashMap<>();
    for (String spec : specs) {
      for (long color : new HashSet<>(Census.of(spec).colors())) {
        assertThat(owners.put(color, spec)).as("other owner of a colour of %s", spec).isNull();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rigid-binary:height=0                     | 1    | 1   | 0
          rigid-binary:height=7                     | 255  | 128 | 7
          complete-tree:height=4,degree=5           | 781  | 625 | 4
          star:leaves=1000                          | 1001 | 1000| 1
          caterpillar:depth=50                      | 101  | 51  | 50
          caterpillar:depth=5,legs=3,crown=2        | 87   | 64  | 7
          lopsided:height=8                         | 109  | 55  | 8
          lopsided:height=8,skew=0                  | 511  | 256 | 8
          unequal:height=2,growth=5                 | 7    | 4   | 2
          unequal:height=2,growth=5,colors=2        | 255  | 128 | 7
          irregular:leaves=1                        | 1    | 1   | 0
          broom:height=3                            | 79   | 64  | 4
          clumped:height=8                          | 3773 | 1887| 15
          """)
  void hasTheDocumentedSize(String spec, int nodes, int colors, int height) {
    Census tree = Census.of(spec + ",shuffle=3");
    assertThat(tree.nodes()).isEqualTo(nodes);
    assertThat(tree.colors()).hasSize(colors).doesNotHaveDuplicates();
    assertThat(tree.levelSizes()).hasSize(height + 1);
  }

  @ParameterizedTest
  @CsvSource({"1,top", "7,bottom", "12,spread", "360,spread", "64,top"})
  void symmetricHasEachColourAsOftenAsTheOrder(int order, String place) {
    Multiset<Long> colors =
        HashMultiset.create(
            Census.of("symmetric:height=4,order=" + order + ",place=" + place).colors());
    assertThat(colors.entrySet()).hasSize(16).allMatch(entry -> entry.getCount() == order);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void divergingPairsFirstDifferAtTheLevel(int level) {
    String spec = "diverging:height=6,shuffle=2,level=" + level;
    List<Integer> first = Census.of(spec).levelSizes();
    List<Integer> second = Census.of(spec + ",colors=2").levelSizes();
    assertThat(second.subList(0, level)).isEqualTo(first.subList(0, level));
    assertThat(second.get(level)).isEqualTo(first.get(level) + 1);
  }

  @Test
  void invariantsTellPalettesApartOnlyOnRequest() {
    String spec = "invariant-binary:height=6,classes=3";
    assertThat(Census.of(spec).invariants())
        .containsOnly(0L, 1L, 2L)
        .isEqualTo(Census.of(spec + ",colors=2").invariants());
    assertThat(Census.of(spec + ",telling").invariants())
        .isNotEqualTo(Census.of(spec + ",telling,colors=2").invariants());
  }

  @Test
  void irregularTreesKeepTheAxiomWithRealSymmetry() {
    int symmetric = 0;
    for (int seed = 0; seed < 300; seed++) {
      int leaves = 2 + seed % 60;
      int degree = 2 + seed % 7;
      String spec =
          "irregular:symmetry=0.5,classes=2,leaves=%d,degree=%d,seed=%d"
              .formatted(leaves, degree, seed);
      Census census = Census.of(spec);
      assertThat(census.colors()).as(spec).hasSize(leaves);
      assertThat(census.maxDegree()).as(spec).isLessThanOrEqualTo(degree);
      assertThat(Axiom.violation(tree(spec), tree(spec + ",shuffle=1"))).as(spec).isEmpty();
      symmetric += Set.copyOf(census.colors()).size() < leaves ? 1 : 0;
    }
    assertThat(symmetric).isGreaterThan(250);
  }

  @ParameterizedTest
  @CsvSource({"rigid-binary:height=1,2", "star:leaves=3,6", "star:leaves=4,24"})
  void shuffleReachesEveryOrderAboutEquallyOften(String spec, int orders) {
    Multiset<List<Long>> seen = HashMultiset.create();
    for (int shuffle = 1; shuffle <= 200 * orders; shuffle++) {
      seen.add(Census.of(spec + ",shuffle=" + shuffle).colors());
    }
    assertThat(seen.entrySet())
        .hasSize(orders)
        .allSatisfy(order -> assertThat(order.getCount()).isBetween(140, 260));
  }

  @Test
  void tallTreesAreLazyAndPalettesPastTheFreeBitsStillDiffer() {
    Set<Long> colors = new HashSet<>();
    for (int palette = 0; palette < 64; palette++) {
      Cursor cursor = tree("rigid-binary:height=60,colors=" + palette).newCursor();
      for (int depth = 0; depth < 60; depth++) {
        assertThat(cursor.degree()).isEqualTo(2);
        cursor.descend(1);
      }
      assertThat(cursor.degree()).isZero();
      colors.add(cursor.color());
    }
    assertThat(colors).hasSize(64);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          complete-tree:height=40,degree=3 | more than 2^62 colours
          symmetric:order=0                | at least 1
          symmetric:order=1000000007       | prime factor
          unequal:height=40,growth=30      | at most 60
          diverging:height=2,level=3       | below the leaves
          """)
  void refusesArgumentsThatDoNotFit(String spec, String cause) {
    assertThatThrownBy(() -> tree(spec))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  private static Tree tree(String spec) {
    return Trees.generate(spec, Plugins.installed());
  }
}
