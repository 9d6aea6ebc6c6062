/**
 * Search in trees with symmetries, after Anders and Schweitzer, <i>Search Problems in Trees with
 * Symmetries</i>.
 *
 * <p>A tree's author implements {@link dev.symtree.core.Tree}. A strategy's author implements one
 * of the {@link dev.symtree.core.Strategy} interfaces and sees trees through an {@link
 * dev.symtree.core.Oracle}. {@link dev.symtree.core.Trees} runs the one on the other.
 */
@NullMarked
package dev.symtree.core;

import org.jspecify.annotations.NullMarked;
