/**
 * Shrinks a graph to the cores that need a search, and puts their answers together. Every step is
 * independent of vertex numbers. Not exported.
 */
@NullMarked
package dev.symtree.graph.reduce;

import org.jspecify.annotations.NullMarked;
