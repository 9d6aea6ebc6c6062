package dev.symtree.strategies;

import static dev.symtree.strategies.TestTrees.compare;
import static dev.symtree.strategies.TestTrees.quickToLearn;
import static dev.symtree.strategies.TestTrees.shareAColor;
import static dev.symtree.strategies.TestTrees.tree;
import static dev.symtree.strategies.TestTrees.using;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Limit;
import dev.symtree.core.Match;
import dev.symtree.core.Plugin;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Trees;
import dev.symtree.core.Verdict;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every installed isomorphism strategy. */
@ParameterizedClass
@MethodSource("strategies")
record IsomorphismContractTest(String strategy) {
  static Stream<String> strategies() {
    return Stream.concat(
        Plugins.installed().all(IsomorphismStrategy.class).stream().map(Plugin::name),
        Stream.of(
            "las-vegas:quotient",
            "interleaved:quotient",
            "interleaved:child=first",
            "interleaved:child=first,quotient",
            "monte-carlo-doubling:cap=1",
            "split:level=0",
            "split:level=3"));
  }

  @Test
  void agreesWithBruteForceOnRandomPairs() {
    SplittableRandom random = new SplittableRandom(1);
    int isomorphic = 0;
    for (int seed = 0; seed < 400; seed++) {
      String family = irregular(random);
      String other = random.nextInt(5) == 0 ? irregular(random) : family;
      Tree first = tree("%s,shuffle=%d", family, random.nextInt());
      Tree second = tree("%s,shuffle=%d,colors=%d", other, random.nextInt(), 1 + seed % 3 / 2);
      boolean expected = shareAColor(first, second);
      isomorphic += expected ? 1 : 0;
      assertRight(Trees.isomorphism(first, second, using(strategy, seed)), expected, family);
    }
    assertThat(isomorphic).isBetween(150, 250);
  }

  @Test
  void staysRightWhenOneTreeKnowsMoreAutomorphisms() {
    SplittableRandom random = new SplittableRandom(2);
    for (int seed = 0; seed < 200; seed++) {
      String family =
          seed % 2 == 0
              ? irregular(random)
              : "symmetric:height=" + random.nextInt(4) + ",order=" + random.nextInt(2, 25);
      Tree plain = tree("%s,shuffle=%d", family, random.nextInt());
      Tree knowing = quickToLearn(tree("%s,shuffle=%d", family, random.nextInt()));
      Tree other = quickToLearn(tree("%s,colors=2", family));
      assertRight(Trees.isomorphism(plain, knowing, using(strategy, seed)), true, family);
      assertRight(Trees.isomorphism(knowing, plain, using(strategy, seed)), true, family);
      assertRight(Trees.isomorphism(knowing, other, using(strategy, seed)), false, family);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rigid-binary:height=0",
        "rigid-binary:height=1",
        "rigid-binary:height=9",
        "star:leaves=300",
        "complete-tree:height=4,degree=5",
        "lopsided:height=14",
        "caterpillar:depth=20,legs=2,crown=4",
        "invariant-binary:height=9,classes=3",
        "invariant-binary:height=9,classes=3,telling",
        "diverging:height=8,level=6",
        "symmetric:height=4,order=36,place=top",
        "symmetric:height=4,order=36,place=bottom",
        "symmetric:height=0,order=720"
      })
  void decidesEveryShape(String family) {
    for (int seed = 0; seed < 5; seed++) {
      assertRight(compare(family, true, using(strategy, seed)), true, family);
      assertRight(compare(family, false, using(strategy, seed)), false, family);
    }
  }

  @Test
  void decidesACaterpillar100000Deep() {
    String family = "caterpillar:depth=100000";
    assertRight(compare(family, true, using(strategy, 0)), true, family);
    assertRight(compare(family, false, using(strategy, 0)), false, family);
  }

  @Test
  void tellsASmallTreeFromAHugeOneInEitherOrder() {
    Tree huge = tree("rigid-binary:height=60");
    for (int height = 0; height <= 3; height++) {
      Tree small = tree("rigid-binary:height=%d", height);
      SearchOptions options = using(strategy, height).withMaxNodes(20_000);
      assertRight(Trees.isomorphism(small, huge, options), false, "small against huge");
      assertRight(Trees.isomorphism(huge, small, options), false, "huge against small");
    }
  }

  @Test
  void isUndecidedWhenTheBudgetIsSpent() {
    TreeIsomorphism result =
        compare("rigid-binary:height=60", false, using(strategy, 0).withMaxNodes(5000));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.limit()).contains(Limit.NODES);
    assertThat(result.cost().nodesExplored()).isEqualTo(5000);
  }

  @Test
  void costsTheSameOnAnyNumberOfThreads() {
    String family = "invariant-binary:height=15,classes=2";
    assertThat(compare(family, false, using(strategy, 3).withThreads(4)).cost().nodesExplored())
        .isEqualTo(compare(family, false, using(strategy, 3)).cost().nodesExplored());
  }

  private static String irregular(SplittableRandom random) {
    return String.format(
        "irregular:leaves=%d,degree=%d,symmetry=0.%d,classes=%d,seed=%d",
        1 + random.nextInt(1 << random.nextInt(1, 9)),
        random.nextInt(2, 7),
        random.nextInt(10),
        random.nextInt(1, 4),
        random.nextInt());
  }

  private static void assertRight(TreeIsomorphism result, boolean isomorphic, String input) {
    if (isomorphic) {
      assertThat(result.verdict()).as(input).isEqualTo(Verdict.ISOMORPHIC);
      Match match = result.match().orElseThrow();
      assertThat(match.first().newCursor().color()).isEqualTo(match.second().newCursor().color());
    } else {
      assertThat(result.verdict())
          .as(input)
          .isIn(Verdict.NOT_ISOMORPHIC, Verdict.PROBABLY_NOT_ISOMORPHIC);
    }
  }
}
