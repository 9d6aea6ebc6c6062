package dev.symtree.strategies.auto;

import dev.symtree.core.Finding;
import dev.symtree.core.Oracle;

/**
 * The Monte Carlo automorphism search. A walk that repeats a colour gives a uniformly random
 * automorphism, which an incomplete group knows with probability at most 1/2.
 *
 * <p>The k-th run of known automorphisms may mislead with probability error / (k (k + 1)), and
 * these shares add up to less than the error.
 */
final class Sifter {
  private final double error;
  private Walks walks;
  private long earlierCost;
  private int runs = 1;
  private int knownInARow;

  Sifter(Oracle tree, double error) {
    this.error = error;
    walks = new Walks(new WalkLog(tree, tree.root()));
  }

  /** Goes on in another shape of the tree, under the same bound. */
  void moveTo(Oracle tree) {
    earlierCost = cost();
    walks = new Walks(new WalkLog(tree, tree.root()));
    startRun();
  }

  long cost() {
    return earlierCost + walks.cost();
  }

  boolean isProbablyComplete() {
    return knownInARow >= needed();
  }

  /**
   * Whether walks have stopped finding automorphisms, and reaching the bound would cost more than
   * this. Repeats grow with the square of the walks.
   */
  boolean isStalled(long affordable) {
    return knownInARow >= 2
        && walks.cost() * Math.sqrt((double) needed() / knownInARow) > affordable;
  }

  void step() {
    for (int leaf : walks.nextBatch()[0]) {
      int earlier = leaf == Oracle.NONE ? Oracle.NONE : walks.side(0).record(leaf);
      if (earlier != Oracle.NONE && !isProbablyComplete()) {
        if (walks.side(0).tree.learn(earlier, leaf) == Finding.NEW) {
          startRun();
        } else {
          knownInARow++;
        }
      }
    }
  }

  private int needed() {
    return Walks.coinsFor(error / runs / (runs + 1));
  }

  private void startRun() {
    runs++;
    knownInARow = 0;
  }
}
