package dev.symtree.strategies;

import static dev.symtree.strategies.TestTrees.tree;
import static dev.symtree.strategies.TestTrees.using;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Cursor;
import dev.symtree.core.Match;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeAutomorphisms;
import dev.symtree.core.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Automorphisms and canonical leaves of synthetic trees, whose automorphisms do not compose. */
class GroupAndCanonicalTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "dfs", "monte-carlo"})
  void theOrderIsTheNumberOfLeavesWithTheFirstColor(String strategy) {
    for (int seed = 0; seed < 150; seed++) {
      Tree tree = irregular(seed, seed);
      List<Long> colors = leafColors(tree.newCursor(), new ArrayList<>());
      TreeAutomorphisms group = Trees.automorphisms(tree, using(strategy, seed));
      assertThat(group.order()).isEqualTo(Collections.frequency(colors, colors.get(0)));
      for (Match generator : group.generators()) {
        assertThat(generator.first().newCursor().color())
            .isEqualTo(generator.second().newCursor().color());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24, 30})
  void provingRigidityCostsASquareRoot(int height) {
    TreeAutomorphisms group =
        Trees.automorphisms(tree("rigid-binary:height=%d", height), using("auto", 0));
    assertThat(group.order()).isOne();
    assertThat(group.errorBound()).isZero();
    assertThat((double) group.cost().nodesExplored()).isLessThan(13 * Math.sqrt(2L << height));
  }

  @Test
  void theCanonicalLeafHasOneColorUnderEveryOrderAndSeed() {
    for (int shape = 0; shape < 150; shape++) {
      assertThat(canonicalColor(irregular(shape, 1), 1))
          .isEqualTo(canonicalColor(irregular(shape, 2), 2));
    }
  }

  @Test
  void theCanonicalLeafIsFoundModuloAutomorphisms() {
    Tree tree = tree("symmetric:height=5,order=1000000000000000000,place=bottom,shuffle=1");
    assertThat(Trees.canonize(tree, using("auto", 0).withMaxNodes(1_000_000)).leaf()).isPresent();
  }

  private static Tree irregular(int shape, int shuffle) {
    return tree(
        "irregular:leaves=%d,symmetry=0.5,classes=%d,seed=%d,shuffle=%d",
        1 + 2 * shape, 1 + shape % 3, shape, shuffle);
  }

  private static long canonicalColor(Tree tree, long seed) {
    return Trees.canonize(tree, using("auto", seed)).leaf().orElseThrow().newCursor().color();
  }

  private static List<Long> leafColors(Cursor cursor, List<Long> colors) {
    if (cursor.degree() == 0) {
      colors.add(cursor.color());
    }
    for (int child = 0; child < cursor.degree(); child++) {
      cursor.descend(child);
      leafColors(cursor, colors);
      cursor.ascend();
    }
    return colors;
  }
}
