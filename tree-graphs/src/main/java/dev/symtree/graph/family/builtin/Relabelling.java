package dev.symtree.graph.family.builtin;

import dev.symtree.graph.Graph;
import java.util.SplittableRandom;

/** Seeded vertex numbers. Stored specs depend on them, so they never change. */
public final class Relabelling {
  private Relabelling() {}

  /** The graph that a value of {@code shuffle} stands for. */
  public static Graph of(Graph graph, long shuffle) {
    // Split off, so that an equal seed and shuffle do not draw the same numbers.
    SplittableRandom random = new SplittableRandom(shuffle).split();
    return shuffle == 0 ? graph : graph.relabel(Family.permutation(graph.vertexCount(), random));
  }
}
