package dev.symtree.strategies.auto;

import com.google.auto.service.AutoService;
import dev.symtree.core.Answer;
import dev.symtree.core.CanonicalRequest;
import dev.symtree.core.CanonicalStrategy;
import dev.symtree.core.Guarantee;
import dev.symtree.core.Oracle;

/**
 * The strategy that defines the canonical form: the leaf whose path has the least {@link Trace} at
 * each level, and among those the least colour.
 *
 * <p>It goes level by level and keeps only the least nodes, so it never enters a subtree that a
 * higher level rules out. Automorphisms, however they were found, only spare it equivalent nodes.
 */
@AutoService(CanonicalStrategy.class)
public final class AutoCanonical implements CanonicalStrategy {
  /** A missed automorphism costs time and nothing else. */
  private static final double PRUNING_ERROR = 0x1p-8;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Keeps the nodes with the least invariants, level by level, modulo automorphisms.";
  }

  @Override
  public Guarantee guarantee() {
    return Guarantee.LAS_VEGAS;
  }

  @Override
  public Answer search(CanonicalRequest request) {
    Oracle tree = request.tree();
    learnBelow(tree, tree.root());
    // What is known on one path says nothing about another if automorphisms do not compose.
    boolean needsLocalGroups = tree.automorphismsLearned() > 0 && !tree.composesAutomorphisms();
    int[] frontier = {tree.root()};
    while (!tree.isLeaf(frontier[0])) {
      Least least = new Least(tree);
      for (int node : frontier) {
        if (needsLocalGroups && tree.childIndex(node) > 0) {
          learnBelow(tree, node);
        }
        least.offer(tree.quotientChildren(node));
      }
      frontier = least.nodes();
    }
    return request.canonical(leastLeaf(tree, frontier));
  }

  private static void learnBelow(Oracle tree, int node) {
    new GroupSearch(tree, node, PRUNING_ERROR, /* exact= */ false).run(null);
  }

  private static int leastLeaf(Oracle tree, int[] leaves) {
    int least = leaves[0];
    for (int leaf : leaves) {
      least = tree.color(leaf) < tree.color(least) ? leaf : least;
    }
    for (int leaf : leaves) {
      if (tree.color(leaf) == tree.color(least)) {
        // A colour may be a hash. Learning checks that the tie is a real one.
        tree.learn(least, leaf);
      }
    }
    return least;
  }
}
