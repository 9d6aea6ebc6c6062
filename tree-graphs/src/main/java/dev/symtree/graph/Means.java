package dev.symtree.graph;

import java.util.Set;

/** Something that worked on the answer to a question about graphs. Later releases may add more. */
public enum Means {
  /** The graphs differ in direction, or in their numbers of vertices, edges, colours or labels. */
  COUNTS,
  /** Refinement, vertex invariants and the reductions, none of which explores a node. */
  REDUCTIONS,
  /** Group theory finished a leaf whose cells are small. */
  SMALL_CELLS,
  /** The selected strategy searched a tree. */
  STRATEGY,
  /** The strategy {@code auto} sorted components into classes, whichever one was selected. */
  AUTO_ON_COMPONENTS;

  static final Set<Means> ONLY_REDUCTIONS = Set.of(REDUCTIONS);
}
