/** The graph families that ship with the library. They are reached by name. */
@NullMarked
package dev.symtree.graph.family.builtin;

import org.jspecify.annotations.NullMarked;
