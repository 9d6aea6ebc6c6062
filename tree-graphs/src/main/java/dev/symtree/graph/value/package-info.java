/** The one spelling of typed values, for objects and files alike. Not exported. */
@NullMarked
package dev.symtree.graph.value;

import org.jspecify.annotations.NullMarked;
