package dev.symtree.core.check;

import static dev.symtree.core.Fixtures.binary;
import static dev.symtree.core.Fixtures.nested;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.Fixtures;
import dev.symtree.core.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxiomTest {
  @Test
  void acceptsSoundTrees() {
    assertThat(Axiom.violation(nested(7))).isEmpty();
    assertThat(Axiom.violation(binary(8))).isEmpty();
    assertThat(Axiom.violation(nested(List.of(List.of(1, 2), 3, List.of(2, 1), 3)))).isEmpty();
    assertThat(Axiom.violation(nested(List.of(1, 2)), nested(List.of(2, 1)))).isEmpty();
  }

  @Test
  void acceptsATreeTooDeepForRecursion() {
    Object spine = 0;
    for (int leaf = 1; leaf <= 100_000; leaf++) {
      spine = List.of(spine, leaf);
    }
    assertThat(Axiom.violation(nested(spine))).isEmpty();
  }

  @Test
  void namesTwoLeavesThatNoAutomorphismJoins() {
    assertThat(Axiom.violation(nested(List.of(List.of(1, 2), List.of(3, 1)))))
        .contains(
            "the leaves [0, 0] and [1, 1] have the same colour, but no automorphism maps the one to"
                + " the other");
    assertThat(Axiom.violation(nested(List.of(1, List.of(1, 1))))).isPresent();
    assertThat(Axiom.violation(nested(List.of(List.of(1, 1, 2), List.of(1, 2, 2))))).isPresent();
  }

  @Test
  void looksBetweenTwoTrees() {
    assertThat(Axiom.violation(nested(List.of(1, 2)), nested(List.of(3, 1))).orElseThrow())
        .contains("[0] of the first tree and [1] of the second tree");
  }

  @Test
  void invariantsMustBePreservedToo() {
    Tree marked =
        () ->
            new Fixtures.BinaryCursor(1) {
              @Override
              public long invariant() {
                return 5;
              }
            };
    assertThat(Axiom.violation(binary(1), marked)).isPresent();
  }

  @Test
  void namesAOneChildNode() {
    assertThat(Axiom.violation(nested(List.of(1, List.of(2)))))
        .contains("the node [1] has exactly one child");
  }

  @Test
  void noticesAnOrderThatDependsOnEarlierMoves() {
    Tree restless =
        () ->
            new Fixtures.BinaryCursor(3) {
              private int descents;

              @Override
              public void descend(int child) {
                super.descend(descents++ < 14 ? child : 1 - child);
              }
            };
    assertThat(Axiom.violation(restless).orElseThrow()).startsWith("the child order is not stable");
  }
}
