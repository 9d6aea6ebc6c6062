package dev.symtree.strategies.auto.walks;

import dev.symtree.core.Finding;
import dev.symtree.core.Oracle;

/**
 * The Monte Carlo automorphism search for trees that compose automorphisms. A walk that repeats a
 * colour gives a uniformly random automorphism, which an incomplete group knows with probability at
 * most 1/2.
 *
 * <p>The k-th run of known automorphisms may mislead with probability error / (k (k + 1)), and
 * these shares add up to less than the error.
 */
final class RandomAutomorphisms implements GroupWalks {
  private final Oracle tree;
  private final double error;
  private final Walks walks;
  private int runs = 1;
  private int knownInARow;

  RandomAutomorphisms(Oracle tree, int start, double error) {
    this.tree = tree;
    this.error = error;
    walks = new Walks(new WalkLog(tree, start));
  }

  @Override
  public void step() {
    for (int leaf : walks.nextBatch()[0]) {
      int earlier = leaf == Oracle.NONE ? Oracle.NONE : walks.side(0).record(leaf);
      if (earlier == Oracle.NONE || isProbablyComplete()) {
        continue;
      }
      if (tree.learn(earlier, leaf) == Finding.NEW) {
        runs++;
        knownInARow = 0;
      } else {
        knownInARow++;
      }
    }
  }

  @Override
  public long cost() {
    return walks.cost();
  }

  @Override
  public boolean isProbablyComplete() {
    return knownInARow >= needed();
  }

  /** Once nothing new turns up, only the bound is left to gain. Repeats grow with walks squared. */
  @Override
  public boolean isFruitful(long affordable) {
    return tree.automorphismsLearned() > 0
        && (knownInARow < 2 || cost() * Math.sqrt((double) needed() / knownInARow) <= affordable);
  }

  private int needed() {
    return PairedWalks.repeatsFor(error / runs / (runs + 1));
  }
}
