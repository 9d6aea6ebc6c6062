package dev.symtree.graph.rules;

import dev.symtree.core.Arguments;
import dev.symtree.core.Plugin;

/**
 * Chooses the cell on which a node of a graph's search tree branches. The node gets one child for
 * each vertex of that cell. Register an implementation as a service of this interface, and try it
 * with {@link RuleCheck}.
 */
public interface CellSelector extends Plugin {
  /**
   * Returns one of the {@linkplain Cells#openCells open cells}. The choice must be the same for
   * every numbering of the vertices and in every call; otherwise isomorphisms are missed. Several
   * threads may call this at once, each with its own view.
   */
  int select(Cells cells, Arguments arguments);
}
