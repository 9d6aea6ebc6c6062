/** Permutation groups as stabilizer chains with sparse generators. Not exported. */
@NullMarked
package dev.symtree.graph.group;

import org.jspecify.annotations.NullMarked;
