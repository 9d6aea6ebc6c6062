/** Graphs by name, such as {@code paley:order=13}, and the contract for adding a family. */
@NullMarked
package dev.symtree.graph.family;

import org.jspecify.annotations.NullMarked;
