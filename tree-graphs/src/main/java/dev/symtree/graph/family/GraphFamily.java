package dev.symtree.graph.family;

import dev.symtree.core.Arguments;
import dev.symtree.core.Plugin;
import dev.symtree.core.TreeGenerator;
import dev.symtree.graph.Graph;

/**
 * A family of graphs, selected by a spec such as {@code paley:order=13}. Its name must differ from
 * that of every {@link TreeGenerator}, because one spec syntax serves both.
 *
 * <p>By convention a family takes {@code shuffle}, which seeds the vertex numbers, and, if it has
 * one, {@code partner} for a graph that is hard to tell from this one but not isomorphic to it.
 */
public interface GraphFamily extends Plugin {
  /**
   * The member with these arguments: the same graph every time.
   *
   * @throws IllegalArgumentException if the arguments do not fit together
   */
  Graph generate(Arguments arguments);
}
