/**
 * The default strategies for all three problems, the plain ones for automorphisms, and the searches
 * that they are made of.
 */
@NullMarked
package dev.symtree.strategies.auto;

import org.jspecify.annotations.NullMarked;
