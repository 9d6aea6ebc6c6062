package dev.symtree.strategies;

import dev.symtree.core.Cursor;
import dev.symtree.core.Finding;
import dev.symtree.core.Plugins;
import dev.symtree.core.SearchOptions;
import dev.symtree.core.Symmetries;
import dev.symtree.core.Tree;
import dev.symtree.core.TreeIsomorphism;
import dev.symtree.core.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Generated trees, and the brute force that strategies are held against. */
final class TestTrees {
  private TestTrees() {}

  static Tree tree(String format, Object... values) {
    return Trees.generate(String.format(Locale.ROOT, format, values), Plugins.installed());
  }

  /** Compares two members of a family, which have different child orders for each seed. */
  static TreeIsomorphism compare(String family, boolean isomorphic, SearchOptions options) {
    return Trees.isomorphism(
        tree("%s,colors=1,shuffle=%d", family, 2 * options.seed() + 1),
        tree("%s,colors=%d,shuffle=%d", family, isomorphic ? 1 : 2, 2 * options.seed() + 2),
        options);
  }

  static SearchOptions using(String strategy, long seed) {
    return SearchOptions.defaults().withStrategy(strategy).withSeed(seed).withThreads(1);
  }

  static boolean shareAColor(Tree first, Tree second) {
    return !Collections.disjoint(colorsBelow(first.newCursor()), colorsBelow(second.newCursor()));
  }

  /**
   * The same tree, with a store that knows the whole group once it is shown one automorphism. Its
   * quotient is then smaller than that of a plain copy, as happens by chance on graphs.
   */
  static Tree quickToLearn(Tree tree) {
    return new Tree() {
      @Override
      public Cursor newCursor() {
        return tree.newCursor();
      }

      @Override
      public Optional<Symmetries> newSymmetries() {
        return Optional.of(new WholeGroup());
      }
    };
  }

  private static Set<Long> colorsBelow(Cursor cursor) {
    if (cursor.degree() == 0) {
      return Set.of(cursor.color());
    }
    Set<Long> colors = new HashSet<>();
    colorsByChild(cursor).forEach(colors::addAll);
    return colors;
  }

  private static List<Set<Long>> colorsByChild(Cursor cursor) {
    List<Set<Long>> colors = new ArrayList<>();
    for (int child = 0; child < cursor.degree(); child++) {
      cursor.descend(child);
      colors.add(colorsBelow(cursor));
      cursor.ascend();
    }
    return colors;
  }

  private static final class WholeGroup implements Symmetries {
    private boolean shown;

    @Override
    public Finding learn(Cursor from, Cursor to) {
      if (from.degree() > 0 || to.degree() > 0 || from.color() != to.color()) {
        return Finding.NONE;
      }
      Finding finding = shown ? Finding.KNOWN : Finding.NEW;
      shown = true;
      return finding;
    }

    /** By the axiom, siblings are equivalent exactly if they have the same colours below them. */
    @Override
    public int[] orbits(Cursor node) {
      List<Set<Long>> colors = colorsByChild(node);
      return colors.stream().mapToInt(colors::indexOf).toArray();
    }

    @Override
    public BigInteger order() {
      throw new UnsupportedOperationException("no isomorphism test needs the order");
    }
  }
}
