package dev.symtree.graph.correctness;

import java.util.function.LongConsumer;

/** Runs a property on fixed seeds. {@code -Dsymtree.effort=50} takes fifty times as many. */
final class Seeds {
  private static final int EFFORT = Integer.getInteger("symtree.effort", 1);

  private Seeds() {}

  static void forEach(int count, LongConsumer property) {
    for (long seed = 0; seed < (long) count * EFFORT; seed++) {
      try {
        property.accept(seed);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
  }
}
