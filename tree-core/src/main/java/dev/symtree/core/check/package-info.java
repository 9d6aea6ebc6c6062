/**
 * Tests for plugins and trees, which need no test framework: {@link
 * dev.symtree.core.check.Conformance} for strategies and generators, {@link
 * dev.symtree.core.check.Axiom} for finite trees.
 */
@NullMarked
package dev.symtree.core.check;

import org.jspecify.annotations.NullMarked;
