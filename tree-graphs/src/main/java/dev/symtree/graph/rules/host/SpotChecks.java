package dev.symtree.graph.rules.host;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Picks the calls of one search that are repeated on a renumbered node: the first few, and then
 * ever fewer. A plugin that depends on vertex numbers would otherwise miss isomorphisms in silence.
 */
final class SpotChecks {
  private static final int FIRST_CALLS = 8;

  private final boolean trusted;
  private final AtomicLong calls = new AtomicLong();

  /** The calls of a trusted plugin are never repeated. */
  SpotChecks(boolean trusted) {
    this.trusted = trusted;
  }

  /** Counts a call, and returns the randomness for its check if it gets one. */
  @Nullable SplittableRandom next() {
    if (trusted) {
      return null;
    }
    long call = calls.incrementAndGet();
    return call <= FIRST_CALLS || Long.bitCount(call) == 1 ? new SplittableRandom(call) : null;
  }
}
