package dev.symtree.strategies;

import static dev.symtree.strategies.TestTrees.compare;
import static dev.symtree.strategies.TestTrees.tree;
import static dev.symtree.strategies.TestTrees.using;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.symtree.core.Exploration;
import dev.symtree.core.SearchListener;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Trees;
import dev.symtree.core.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Explored nodes. M_h has n = 2^(h+1) nodes, near enough. */
class CostTest {
  @ParameterizedTest
  @ValueSource(ints = {16, 17, 20, 23, 24, 28, 31, 32})
  void interleavedNeedsAtMostFiveAndAHalfRootsOfN(int height) {
    assertThat(rootsOfN("interleaved", height, true, 1)).isLessThanOrEqualTo(5.5);
    assertThat(rootsOfN("interleaved", height, false, 1)).isLessThanOrEqualTo(5.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 17, 18, 19, 20, 23, 24, 28, 31, 32})
  void autoNeedsAtMostEightRootsOfN(int height) {
    assertThat(rootsOfN("auto", height, true, 1)).isLessThanOrEqualTo(8);
    assertThat(rootsOfN("auto", height, false, 1)).isLessThanOrEqualTo(8);
  }

  /** The figures come from a separate simulation, with error 2^-10. */
  @ParameterizedTest
  @CsvSource({
    "monte-carlo, 16, 14, 35",
    "monte-carlo, 24, 18, 57",
    "las-vegas, 16, 10, 12",
    "las-vegas, 24, 12, 15"
  })
  void thePapersStrategiesCostWhatTheyShould(
      String strategy, int height, double same, double different) {
    assertThat(rootsOfN(strategy, height, true, 40)).isCloseTo(same, withinPercentage(25));
    assertThat(rootsOfN(strategy, height, false, 8)).isCloseTo(different, withinPercentage(25));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"alternating", "monte-carlo", "monte-carlo-doubling", "split", "las-vegas"})
  void theCostFollowsTheSmallerTree(String strategy) {
    long againstEqual = nodes("unequal:height=12,growth=0", strategy);
    assertThat(nodes("unequal:height=12,growth=10", strategy)).isLessThan(3 * againstEqual);
  }

  @Test
  void alternatingStopsWithTheSmallerTree() {
    Tree deep = tree("caterpillar:depth=100000000");
    TreeIsomorphism result =
        Trees.isomorphism(deep, tree("rigid-binary:height=3"), using("alternating", 0));
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_ISOMORPHIC);
    assertThat(result.cost().nodesExplored()).isEqualTo(2 * 15 + 1);
  }

  @Test
  void splitTakesALevelOfOneTreeAndASubtreeOfTheOther() {
    long top = 2 * 15;
    long belowSplit = 254;
    long walks = 8 * 7;
    // The walk that placed the split adds up to 7 nodes, and a cut-off walk is taken again.
    assertThat(nodes("rigid-binary:height=10", "split:level=3"))
        .isBetween(top + belowSplit + walks, top + belowSplit + walks + 3 * 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"split", "las-vegas"})
  void marksOneSplitHalfWayDown(String strategy) {
    List<String> marks = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void onFinish(List<Exploration> trees) {
            for (Exploration tree : trees) {
              tree.marks().forEach((node, label) -> marks.add(label + " at " + tree.depth(node)));
            }
          }
        };
    compare("rigid-binary:height=12", false, using(strategy, 0).withListener(listener));
    assertThat(marks).containsExactly("split at 6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dfs",
        "bfs-probes",
        "las-vegas:quotient",
        "interleaved:quotient",
        "interleaved:quotient,child=first"
      })
  void automorphismsCutATreeOf2To50LeavesDown(String strategy) {
    assertThat(nodes("symmetric:height=2,order=" + (1L << 48), strategy)).isLessThan(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dfs", "bfs-probes", "interleaved"})
  void invariantsCutATreeOf2To50LeavesDown(String strategy) {
    assertThat(nodes("invariant-binary:height=50,classes=1000", strategy)).isLessThan(2000);
  }

  @Test
  void interleavedWithTheFirstChildIgnoresTheSeed() {
    Tree first = tree("irregular:leaves=5000,shuffle=1");
    Tree second = tree("irregular:leaves=5000,shuffle=2,colors=2");
    Stream<Long> costs =
        IntStream.range(0, 5)
            .mapToObj(seed -> using("interleaved:child=first,quotient", seed))
            .map(options -> Trees.isomorphism(first, second, options).cost().nodesExplored());
    assertThat(costs.distinct()).hasSize(1);
  }

  private static long nodes(String family, String strategy) {
    TreeIsomorphism result = compare(family, false, using(strategy, 0).withMaxNodes(1_000_000));
    assertThat(result.limit()).isEmpty();
    return result.cost().nodesExplored();
  }

  private static double rootsOfN(String strategy, int height, boolean isomorphic, int seeds) {
    long nodes = 0;
    for (int seed = 0; seed < seeds; seed++) {
      SearchOptions options = using(strategy, seed).withError(0x1p-10);
      nodes += compare("rigid-binary:height=" + height, isomorphic, options).cost().nodesExplored();
    }
    return nodes / (seeds * Math.sqrt(Math.pow(2, height + 1)));
  }
}
