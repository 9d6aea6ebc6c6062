/** Vertex invariants that split cells which colour refinement leaves whole. Not exported. */
@NullMarked
package dev.symtree.graph.invariant;

import org.jspecify.annotations.NullMarked;
