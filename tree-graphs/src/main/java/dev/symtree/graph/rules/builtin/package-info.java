/** The cell selectors and vertex invariants that come with the library. Not exported. */
@NullMarked
package dev.symtree.graph.rules.builtin;

import org.jspecify.annotations.NullMarked;
