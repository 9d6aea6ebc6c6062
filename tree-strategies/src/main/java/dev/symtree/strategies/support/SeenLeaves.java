package dev.symtree.strategies.support;

import dev.symtree.core.Answer;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.LongIntMap;
import dev.symtree.core.Oracle;
import org.jspecify.annotations.Nullable;

/** One leaf of each colour seen in each of two trees, and the first colour seen in both. */
public final class SeenLeaves {
  private final IsomorphismRequest request;
  private final LongIntMap inFirst = new LongIntMap();
  private final LongIntMap inSecond = new LongIntMap();
  private @Nullable Answer match;

  /** Starts with no leaves. */
  public SeenLeaves(IsomorphismRequest request) {
    this.request = request;
  }

  /**
   * Records a leaf. Returns the earliest leaf of its colour in its tree, or {@link Oracle#NONE}.
   */
  public int add(Oracle tree, int leaf) {
    boolean isFirst = tree == request.first();
    long color = tree.color(leaf);
    int partner = (isFirst ? inSecond : inFirst).get(color);
    if (partner != Oracle.NONE && match == null) {
      match = isFirst ? request.match(leaf, partner) : request.match(partner, leaf);
    }
    return (isFirst ? inFirst : inSecond).putIfAbsent(color, leaf);
  }

  /** Records those of the nodes that are leaves, and tells whether there were any. */
  public boolean addLeavesAmong(Oracle tree, int... nodes) {
    boolean any = false;
    for (int node : nodes) {
      if (tree.isLeaf(node)) {
        add(tree, node);
        any = true;
      }
    }
    return any;
  }

  /** Whether some colour was seen in both trees. */
  public boolean hasMatch() {
    return match != null;
  }

  /** The match, or else the claim that there is none, for a search that would have seen one. */
  public Answer matchOrNone() {
    return match == null ? request.noMatch() : match;
  }

  /** The match, or else the claim that there probably is none. */
  public Answer matchOrProbablyNone() {
    return match == null ? request.probablyNoMatch() : match;
  }
}
