/**
 * The algorithms of Anders and Schweitzer, <i>Search Problems in Trees with Symmetries</i>, kept
 * close to their pseudocode so that their measured cost means something.
 */
@NullMarked
package dev.symtree.strategies.paper;

import org.jspecify.annotations.NullMarked;
