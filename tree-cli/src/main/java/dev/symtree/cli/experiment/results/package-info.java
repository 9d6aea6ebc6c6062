/** The CSV file with one row for each run. */
@NullMarked
package dev.symtree.cli.experiment.results;

import org.jspecify.annotations.NullMarked;
