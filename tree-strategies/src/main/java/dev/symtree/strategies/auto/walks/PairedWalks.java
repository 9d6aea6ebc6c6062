package dev.symtree.strategies.auto.walks;

import dev.symtree.core.Finding;
import dev.symtree.core.Oracle;
import dev.symtree.strategies.auto.paths.NodePair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Monte Carlo test of the paper's Algorithm 2 between two subtrees, in batches.
 *
 * <p>If they are isomorphic, the two leaves of a round could as well have come from each other's
 * subtree. So a round that repeats a colour within a subtree was at least as likely to give a
 * match. This holds whenever the test is paused, and however the trees are reshaped between rounds.
 */
public final class PairedWalks {
  /** Learning stops after so many automorphisms in a row that were known. */
  private static final int ENOUGH_KNOWN = 3;

  private final Walks walks;
  private final List<List<NodePair>> unlearned = List.of(new ArrayList<>(), new ArrayList<>());
  private final int[] knownInARow = new int[2];
  private int repeats;

  public PairedWalks(Oracle first, int firstStart, Oracle second, int secondStart) {
    walks = new Walks(new WalkLog(first, firstStart), new WalkLog(second, secondStart));
  }

  /** How many repeats, each as likely as a fair coin's heads, are as unlikely as this error. */
  public static int repeatsFor(double error) {
    return -Math.getExponent(error);
  }

  public long cost() {
    return walks.cost();
  }

  /** The rounds that repeated a colour. Each halves the chance that a match was missed. */
  public int repeats() {
    return repeats;
  }

  /** Walks one batch, or until {@code enough} rounds have repeated; returns a match, or null. */
  public @Nullable NodePair step(int enough) {
    int[][] batch = walks.nextBatch();
    for (int round = 0; round < batch[0].length && repeats < enough; round++) {
      boolean repeated = false;
      for (int side = 0; side < 2; side++) {
        int leaf = batch[side][round];
        if (leaf != Oracle.NONE) {
          int partner = walks.side(1 - side).find(walks.side(side).tree.color(leaf));
          if (partner != Oracle.NONE) {
            return side == 0 ? new NodePair(leaf, partner) : new NodePair(partner, leaf);
          }
          repeated |= record(side, leaf);
        }
      }
      repeats += repeated ? 1 : 0;
    }
    return null;
  }

  /** Turns repeats into automorphisms. Left to the caller, since the test may end without. */
  public void learnRepeats() {
    for (int side = 0; side < 2; side++) {
      Oracle tree = walks.side(side).tree;
      for (NodePair pair : unlearned.get(side)) {
        if (knownInARow[side] < ENOUGH_KNOWN) {
          boolean known = tree.learn(pair.first(), pair.second()) != Finding.NEW;
          knownInARow[side] = known ? knownInARow[side] + 1 : 0;
        }
      }
      unlearned.get(side).clear();
    }
  }

  private boolean record(int side, int leaf) {
    int earlier = walks.side(side).record(leaf);
    if (earlier != Oracle.NONE && earlier != leaf) {
      unlearned.get(side).add(new NodePair(earlier, leaf));
    }
    return earlier != Oracle.NONE;
  }
}
