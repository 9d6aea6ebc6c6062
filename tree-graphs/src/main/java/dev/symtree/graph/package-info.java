/** Immutable graphs, and isomorphism, automorphisms and canonical forms in one call. */
@NullMarked
package dev.symtree.graph;

import org.jspecify.annotations.NullMarked;
