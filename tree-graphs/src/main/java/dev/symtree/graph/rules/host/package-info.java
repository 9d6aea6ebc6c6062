/** Calls cell selectors and vertex invariants for the engine, and guards it. Not exported. */
@NullMarked
package dev.symtree.graph.rules.host;

import org.jspecify.annotations.NullMarked;
