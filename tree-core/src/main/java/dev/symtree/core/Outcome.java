package dev.symtree.core;

import java.util.Optional;

/** What the results of all searches, in trees and in graphs, have in common. Immutable. */
public interface Outcome {
  /** Why the search ended early; empty if it finished. */
  Optional<Limit> limit();

  /** What the search spent. */
  Cost cost();
}
