package dev.symtree.strategies.auto.walks;

import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.paths.NodePair;
import org.jspecify.annotations.Nullable;

/**
 * The Monte Carlo automorphism search for trees that do not compose automorphisms: each sibling of
 * the first path is tested against the path's own child. The k-th test may err with probability
 * error / (k (k + 1)), and these shares add up to less than the error.
 */
final class SiblingTests implements GroupWalks {
  private final Oracle tree;
  private final double error;
  private int node;
  private int child = 1;
  private @Nullable PairedWalks walks;
  private long tests = 1;
  private long earlierCost;

  SiblingTests(Oracle tree, int start, double error) {
    this.tree = tree;
    this.error = error;
    node = start;
  }

  @Override
  public void step() {
    if (walks == null) {
      walks = new PairedWalks(tree, tree.child(node, 0), tree, tree.child(node, child));
    }
    int enough = PairedWalks.repeatsFor(error / tests / (tests + 1));
    NodePair match = walks.step(enough);
    if (match != null) {
      tree.learn(match.first(), match.second());
    } else if (walks.repeats() < enough) {
      return;
    }
    earlierCost += walks.cost();
    walks = null;
    tests++;
    if (++child == tree.degree(node)) {
      node = tree.child(node, 0);
      child = 1;
    }
  }

  @Override
  public long cost() {
    return earlierCost + (walks == null ? 0 : walks.cost());
  }

  @Override
  public boolean isProbablyComplete() {
    return tree.isLeaf(node);
  }

  @Override
  public boolean isFruitful(long affordable) {
    return tree.automorphismsLearned() > 0;
  }
}
