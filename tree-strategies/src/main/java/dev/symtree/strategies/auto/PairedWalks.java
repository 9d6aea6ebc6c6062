package dev.symtree.strategies.auto;

import dev.symtree.core.Finding;
import dev.symtree.core.Oracle;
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
final class PairedWalks {
  /** Learning stops after so many automorphisms in a row that were known. */
  private static final int ENOUGH_KNOWN = 3;

  private final Walks first;
  private final Walks second;
  private final List<List<Meeting.Pair>> unlearned = List.of(new ArrayList<>(), new ArrayList<>());
  private final int[] knownInARow = new int[2];
  private int repeats;

  PairedWalks(Walks first, Walks second) {
    this.first = first;
    this.second = second;
  }

  long cost() {
    return first.cost() + second.cost();
  }

  /** The rounds that repeated a colour. Each halves the chance that a match was missed. */
  int repeats() {
    return repeats;
  }

  /** Walks one batch, or until {@code enough} rounds have repeated; returns a match, or null. */
  Meeting.@Nullable Pair step(int enough) {
    int[] left = first.nextBatch();
    int[] right = second.nextBatch();
    for (int round = 0; round < left.length && repeats < enough; round++) {
      boolean repeated = record(0, first, left[round]) | record(1, second, right[round]);
      int partner = second.find(first.tree.color(left[round]));
      if (partner != Oracle.NONE) {
        return new Meeting.Pair(left[round], partner);
      }
      partner = first.find(second.tree.color(right[round]));
      if (partner != Oracle.NONE) {
        return new Meeting.Pair(partner, right[round]);
      }
      repeats += repeated ? 1 : 0;
    }
    return null;
  }

  /** Turns repeats into automorphisms. Left to the caller, since the test may end without. */
  void learnRepeats() {
    for (int side = 0; side < 2; side++) {
      Oracle tree = side == 0 ? first.tree : second.tree;
      for (Meeting.Pair pair : unlearned.get(side)) {
        if (knownInARow[side] < ENOUGH_KNOWN) {
          boolean known = tree.learn(pair.first(), pair.second()) != Finding.NEW;
          knownInARow[side] = known ? knownInARow[side] + 1 : 0;
        }
      }
      unlearned.get(side).clear();
    }
  }

  private boolean record(int side, Walks walks, int leaf) {
    int earlier = walks.record(leaf);
    if (earlier != Oracle.NONE && earlier != leaf) {
      unlearned.get(side).add(new Meeting.Pair(earlier, leaf));
    }
    return earlier != Oracle.NONE;
  }
}
