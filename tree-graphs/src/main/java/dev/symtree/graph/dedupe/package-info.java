/** Sorts a stream of graphs into isomorphism classes, on all cores and in bounded memory. */
@NullMarked
package dev.symtree.graph.dedupe;

import org.jspecify.annotations.NullMarked;
