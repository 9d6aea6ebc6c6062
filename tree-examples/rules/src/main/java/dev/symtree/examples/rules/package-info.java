/** A cell selector and a vertex invariant, written on the exported classes alone. */
@NullMarked
package dev.symtree.examples.rules;

import org.jspecify.annotations.NullMarked;
