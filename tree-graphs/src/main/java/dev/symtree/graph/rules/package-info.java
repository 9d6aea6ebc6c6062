/** Plugins that shape the search tree of a graph: cell selectors and vertex invariants. */
@NullMarked
package dev.symtree.graph.rules;

import org.jspecify.annotations.NullMarked;
