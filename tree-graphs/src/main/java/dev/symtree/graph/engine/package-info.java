/** Colour refinement and the individualization-refinement tree. Not exported. */
@NullMarked
package dev.symtree.graph.engine;

import org.jspecify.annotations.NullMarked;
