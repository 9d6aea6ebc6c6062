package dev.symtree.strategies.auto;

import com.google.common.primitives.ImmutableIntArray;
import dev.symtree.core.Oracle;
import org.jspecify.annotations.Nullable;

/** Keeps those of the offered nodes that have the least {@link Trace}. */
final class Least {
  private static final int MAX_BATCH = 8192;

  private final Oracle tree;
  private @Nullable Trace best;
  private ImmutableIntArray.Builder kept = ImmutableIntArray.builder();

  /** Batches grow, since a new least trace becomes ever rarer. */
  private int[] batch = new int[1];

  private int waiting;

  Least(Oracle tree) {
    this.tree = tree;
  }

  void offer(int[] nodes) {
    for (int node : nodes) {
      batch[waiting++] = node;
      if (waiting == batch.length) {
        judge();
        batch = batch.length < MAX_BATCH ? new int[2 * batch.length] : batch;
      }
    }
  }

  int[] nodes() {
    judge();
    return kept.build().toArray();
  }

  private void judge() {
    if (best == null) {
      best = new Trace(tree, batch[0]);
    }
    Trace before = best;
    int[] orders = new int[waiting];
    tree.readInParallel(waiting, (reader, i) -> orders[i] = before.compare(reader, batch[i]));
    for (int i = 0; i < waiting; i++) {
      int order = orders[i];
      if (best != before) {
        order = order < 0 ? best.compare(tree, batch[i]) : 1;
      }
      if (order < 0) {
        best = new Trace(tree, batch[i]);
        kept = ImmutableIntArray.builder();
      }
      if (order <= 0) {
        kept.add(batch[i]);
      }
    }
    waiting = 0;
  }
}
