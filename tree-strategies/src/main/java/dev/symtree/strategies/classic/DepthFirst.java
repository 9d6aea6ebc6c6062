package dev.symtree.strategies.classic;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.Finding;
import dev.symtree.core.Guarantee;
import dev.symtree.core.IsomorphismRequest;
import dev.symtree.core.IsomorphismStrategy;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.support.Descent;
import dev.symtree.strategies.support.Keys;
import dev.symtree.strategies.support.PathFilter;
import dev.symtree.strategies.support.SeenLeaves;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Depth first, in the style of nauty and bliss. One leaf of the first tree is the target, and the
 * second tree is searched for its colour. Nodes whose invariants leave the target's path are cut
 * off, and so are those that an automorphism maps into a part already searched. Linear at worst.
 */
@AutoService(IsomorphismStrategy.class)
public final class DepthFirst implements IsomorphismStrategy {
  @Override
  public String name() {
    return "dfs";
  }

  @Override
  public String description() {
    return "Depth first, with invariant and automorphism pruning, in the style of nauty.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.DETERMINISTIC;
  }

  @Override
  public Answer search(IsomorphismRequest request) {
    SeenLeaves seen = new SeenLeaves(request);
    PathFilter target = firstPath(request.first(), seen);
    Oracle tree = request.second();
    Deque<Branching> stack = new ArrayDeque<>();
    int node = tree.root();
    long parentKey = Keys.ABOVE_ROOT;
    while (true) {
      boolean onTarget = target.admits(parentKey, tree, node);
      if (onTarget && !tree.isLeaf(node)) {
        stack.push(new Branching(tree, node, Keys.ofPath(parentKey, tree, node)));
      } else if (onTarget || (tree.childIndex(node) == 0 && !stack.isEmpty())) {
        // Only leaves reveal automorphisms, so a first child leads to one even off the target.
        int leaf = Descent.FIRST.leaf(tree, node);
        backjump(stack, tree, seen.add(tree, leaf), leaf);
      }
      while (!stack.isEmpty() && !stack.element().hasNext()) {
        stack.pop();
      }
      if (stack.isEmpty() || seen.hasMatch()) {
        return seen.matchOrNone();
      }
      parentKey = stack.element().key;
      node = stack.element().next();
    }
  }

  private static PathFilter firstPath(Oracle tree, SeenLeaves seen) {
    PathFilter path = new PathFilter();
    long key = Keys.ABOVE_ROOT;
    for (int node = tree.root(); ; node = tree.child(node, 0)) {
      path.add(PathFilter.trace(key, tree, node));
      key = Keys.ofPath(key, tree, node);
      if (seen.addLeavesAmong(tree, node)) {
        return path;
      }
    }
  }

  /**
   * Where the paths to two leaves of one colour part, the later branch is a copy of the earlier.
   */
  private static void backjump(Deque<Branching> stack, Oracle tree, int earlier, int leaf) {
    if (earlier == Oracle.NONE || tree.learn(earlier, leaf) == Finding.NONE) {
      return;
    }
    int fork = leaf;
    for (int other = earlier; other != fork; other = tree.parent(other)) {
      fork = tree.parent(fork);
    }
    while (stack.size() > tree.depth(fork) + 1) {
      stack.pop();
    }
  }

  /** A node on the current path, which hands out one child from each known orbit. */
  private static final class Branching {
    final long key;
    private final Oracle tree;
    private final int node;
    private int index;
    private int learned;
    private int[] orbits = {};

    Branching(Oracle tree, int node, long key) {
      this.tree = tree;
      this.node = node;
      this.key = key;
    }

    boolean hasNext() {
      int degree = tree.degree(node);
      // The first child leads its orbit, and a backjump often spares us the question.
      boolean stale = index > 0 && index < degree && learned != tree.automorphismsLearned();
      if (stale && tree.composesAutomorphisms()) {
        learned = tree.automorphismsLearned();
        orbits = tree.orbits(node);
      }
      while (index < orbits.length && orbits[index] != index) {
        index++;
      }
      return index < degree;
    }

    int next() {
      return tree.child(node, index++);
    }
  }
}
