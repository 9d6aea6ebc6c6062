/** Isomorphism, automorphisms and canonical forms on your own vertex objects. */
@NullMarked
package dev.symtree.graph.objects;

import org.jspecify.annotations.NullMarked;
