/** Turns rows into fits, charts, tables and comparisons with the paper. */
@NullMarked
package dev.symtree.lab.analysis;

import org.jspecify.annotations.NullMarked;
