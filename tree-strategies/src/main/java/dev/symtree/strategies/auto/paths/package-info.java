/** Paths, the invariants along them, and the searches that hold other nodes against those. */
@NullMarked
package dev.symtree.strategies.auto.paths;

import org.jspecify.annotations.NullMarked;
