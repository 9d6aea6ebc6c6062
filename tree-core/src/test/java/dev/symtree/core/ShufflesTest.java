package dev.symtree.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symtree.core.check.Axiom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShufflesTest {
  /** Three levels of degree 3. The colour is the path without its first step. */
  private static final class Digits implements Cursor {
    private int path = 1;

    @Override
    public int degree() {
      return path < 27 ? 3 : 0;
    }

    @Override
    public void descend(int child) {
      path = 3 * path + child;
    }

    @Override
    public void ascend() {
      path /= 3;
    }

    @Override
    public long color() {
      return path % 9;
    }

    @Override
    public boolean hasSameColorAs(Cursor other) {
      return other instanceof Digits that && color() == that.color();
    }
  }

  @Test
  void aCopyIsIsomorphicStableAndInAnotherOrder() {
    Tree plain = Shuffles.of(Digits::new, 0);
    assertThat(firstColor(plain)).isZero();
    Set<Long> firstColors = new HashSet<>();
    for (int seed = 1; seed <= 60; seed++) {
      Tree copy = Shuffles.of(Digits::new, seed);
      assertThat(Axiom.violation(plain, copy)).isEmpty();
      assertThat(firstColor(copy)).isEqualTo(firstColor(Shuffles.of(Digits::new, seed)));
      assertThat(copy.withEffort(3)).isSameAs(copy);
      firstColors.add(firstColor(copy));
    }
    assertThat(firstColors).hasSize(9);
  }

  @Test
  void leavesAreComparedByTheTreeItself() {
    Cursor leaf = firstLeaf(Shuffles.of(Digits::new, 5));
    assertThat(leaf.hasSameColorAs(firstLeaf(Shuffles.of(Digits::new, 5)))).isTrue();
  }

  @Test
  void orbitsFollowTheChildren() {
    Symmetries firstTwoAlike =
        new Symmetries() {
          @Override
          public Finding learn(Cursor from, Cursor to) {
            return Finding.KNOWN;
          }

          @Override
          public int[] orbits(Cursor node) {
            return ((Digits) node).path == 1 ? new int[] {0, 0, 2} : new int[] {0, 1, 2};
          }

          @Override
          public BigInteger order() {
            return BigInteger.TWO;
          }
        };
    for (int seed = 1; seed <= 20; seed++) {
      Digits inner = new Digits();
      Tree tree =
          new Tree() {
            @Override
            public Cursor newCursor() {
              return inner;
            }

            @Override
            public Optional<Symmetries> newSymmetries() {
              return Optional.of(firstTwoAlike);
            }
          };
      Tree copy = Shuffles.of(tree, seed);
      Cursor root = copy.newCursor();
      int[] orbits = copy.newSymmetries().orElseThrow().orbits(root);
      List<Boolean> alone = new ArrayList<>();
      for (int child = 0; child < 3; child++) {
        root.descend(child);
        alone.add(inner.path == 5);
        root.ascend();
        assertThat(orbits[child]).isEqualTo(alone.indexOf(alone.get(child)));
      }
      assertThat(copy.newSymmetries().orElseThrow().order()).isEqualTo(alone.get(0) ? 1 : 2);
    }
  }

  private static long firstColor(Tree tree) {
    return firstLeaf(tree).color();
  }

  private static Cursor firstLeaf(Tree tree) {
    Cursor cursor = tree.newCursor();
    while (cursor.degree() > 0) {
      cursor.descend(0);
    }
    return cursor;
  }
}
