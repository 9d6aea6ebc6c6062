package dev.symtree.generators;

import dev.symtree.core.Cursor;
import dev.symtree.core.Plugins;
import dev.symtree.core.Tree;
import dev.symtree.core.Trees;
import java.util.ArrayList;
import java.util.List;

/** A small tree, read whole. */
record Census(List<Long> colors, List<Integer> levelSizes, List<Long> invariants, int maxDegree) {
  static Census of(String spec) {
    return of(Trees.generate(spec, Plugins.installed()));
  }

  static Census of(Tree tree) {
    Census lists = new Census(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), 0);
    int maxDegree = lists.visit(tree.newCursor(), 0);
    return new Census(lists.colors, lists.levelSizes, lists.invariants, maxDegree);
  }

  int nodes() {
    return invariants.size();
  }

  private int visit(Cursor cursor, int depth) {
    if (depth == levelSizes.size()) {
      levelSizes.add(0);
    }
    levelSizes.set(depth, levelSizes.get(depth) + 1);
    invariants.add(cursor.invariant());
    int degree = cursor.degree();
    if (degree == 0) {
      colors.add(cursor.color());
    }
    int most = degree;
    for (int child = 0; child < degree; child++) {
      cursor.descend(child);
      most = Math.max(most, visit(cursor, depth + 1));
      cursor.ascend();
    }
    return most;
  }
}
