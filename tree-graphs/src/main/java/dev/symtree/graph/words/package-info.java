/**
 * The engine for graphs of at most 64 vertices, in which a set of vertices is one machine word. Not
 * exported.
 */
@NullMarked
package dev.symtree.graph.words;

import org.jspecify.annotations.NullMarked;
