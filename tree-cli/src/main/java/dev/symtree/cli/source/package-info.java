/** What an argument stands for: a file of graphs, a tree in JSON, or a generator's spec. */
@NullMarked
package dev.symtree.cli.source;

import org.jspecify.annotations.NullMarked;
