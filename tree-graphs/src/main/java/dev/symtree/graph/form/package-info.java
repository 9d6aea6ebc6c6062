/** All that decides the values of each version of the canonical form. Not exported. */
@NullMarked
package dev.symtree.graph.form;

import org.jspecify.annotations.NullMarked;
