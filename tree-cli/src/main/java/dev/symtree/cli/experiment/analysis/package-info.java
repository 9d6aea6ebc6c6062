/** Turns rows into fits, charts, tables and comparisons with the paper. */
@NullMarked
package dev.symtree.cli.experiment.analysis;

import org.jspecify.annotations.NullMarked;
