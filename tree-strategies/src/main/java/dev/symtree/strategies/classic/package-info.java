/** The traversals of established solvers: depth first, and breadth first with probes. */
@NullMarked
package dev.symtree.strategies.classic;

import org.jspecify.annotations.NullMarked;
