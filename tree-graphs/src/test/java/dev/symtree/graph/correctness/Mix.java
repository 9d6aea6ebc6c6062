package dev.symtree.graph.correctness;

import java.util.List;
import java.util.stream.IntStream;

/** Which features a random graph may have. */
record Mix(boolean colors, boolean labels, boolean loops, boolean parallel, boolean directed) {
  static final Mix PLAIN = of(0);

  static List<Mix> all() {
    return IntStream.range(0, 32).mapToObj(Mix::of).toList();
  }

  /** Consecutive numbers go through all 32 mixes. */
  static Mix of(long bits) {
    return new Mix(
        (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0, (bits & 16) != 0);
  }
}
