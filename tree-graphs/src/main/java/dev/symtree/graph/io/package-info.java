/**
 * Reading and writing graphs. Start at {@link dev.symtree.graph.io.GraphFiles}; add a format by
 * implementing {@link dev.symtree.graph.io.GraphFormat}.
 */
@NullMarked
package dev.symtree.graph.io;

import org.jspecify.annotations.NullMarked;
