package dev.symtree.lab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.symtree.core.Plugins;
import dev.symtree.core.Tree;
import dev.symtree.core.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CensusTest {
  @ParameterizedTest
  @CsvSource({
    "rigid-binary:height=0, 1, 0",
    "rigid-binary:height=40, 2199023255551, 2",
    "star:leaves=7, 8, 7",
    "caterpillar:depth=100000, 200001, 2"
  })
  void isExactForSmallOrRegularTrees(String spec, double nodes, int maxDegree) {
    assertThat(Census.of(tree(spec))).isEqualTo(new Census(nodes, maxDegree));
  }

  @Test
  void estimatesLargeFibonacciTree() {
    double leaves = 14_930_352;

    assertThat(Census.of(tree("lopsided:height=34")).nodes())
        .isCloseTo(2 * leaves - 1, withinPercentage(10));
  }

  @Test
  void countsDownToLevel() {
    assertThat(Census.count(tree("rigid-binary").newCursor(), 3, 1000).nodes()).isEqualTo(15);
  }

  private static Tree tree(String spec) {
    return Trees.generate(spec, Plugins.installed());
  }
}
