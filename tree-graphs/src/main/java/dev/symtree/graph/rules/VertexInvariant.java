package dev.symtree.graph.rules;

import dev.symtree.core.Arguments;
import dev.symtree.core.Plugin;

/**
 * Tells apart vertices that refinement leaves in one cell. It is asked once, before the search:
 * cells are split by its values and refined again. Register an implementation as a service of this
 * interface, and try it with {@link RuleCheck}.
 */
public interface VertexInvariant extends Plugin {
  /**
   * Returns one value for each vertex, such as a count or a hash. A vertex must get the same value
   * under every numbering and in every call; otherwise isomorphisms are missed. Several threads may
   * call this at once, each with its own view.
   */
  long[] values(Cells cells, Arguments arguments);
}
