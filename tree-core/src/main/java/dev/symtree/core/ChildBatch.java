package dev.symtree.core;

import org.jspecify.annotations.Nullable;

/** The work of {@link Oracle#childrenThat}: children are read on any thread, and entered later. */
final class ChildBatch {
  private final int[] parents;
  private final int[] indices;
  private final Oracle.ChildFilter filter;
  private final NodeTable nodes;

  /** For each item its stored node, or {@link Oracle#NONE}. */
  private final int[] children;

  /** For each new child that passed the filter, what was read of it. */
  private final @Nullable Glance[] passed;

  /** Counts the children that were not explored before. */
  ChildBatch(
      int[] parents, int[] indices, Oracle.ChildFilter filter, NodeTable nodes, Meter meter) {
    this.parents = parents;
    this.indices = indices;
    this.filter = filter;
    this.nodes = nodes;
    children = new int[parents.length];
    passed = new Glance[parents.length];
    for (int item = 0; item < children.length; item++) {
      children[item] = nodes.find(parents[item], indices[item]);
      if (children[item] == Oracle.NONE) {
        meter.countExplored();
      }
    }
  }

  void read(Navigator navigator, int item) {
    if (children[item] != Oracle.NONE) {
      if (!filter.keeps(navigator, children[item], item)) {
        children[item] = Oracle.NONE;
      }
      return;
    }
    Cursor cursor = navigator.moveTo(parents[item]);
    cursor.descend(indices[item]);
    Glance glance = new Glance(cursor);
    if (filter.keeps(glance, Glance.CHILD, item)) {
      passed[item] = glance;
    }
    cursor.ascend();
  }

  /** Stores the new children that passed, and returns the node of each item. */
  int[] enter(Meter meter) {
    for (int item = 0; item < children.length; item++) {
      Glance glance = passed[item];
      if (glance != null) {
        children[item] = nodes.findOrAddCounted(parents[item], indices[item], meter);
        if (glance.degree != NodeTable.UNKNOWN_DEGREE) {
          nodes.setFacts(children[item], glance.degree, glance.invariant);
        }
      }
    }
    return children;
  }
}
